import { count, label } from "../cells";

export const maxRows = count(label("máx_linhas", "Most rows to list", "Máximo de linhas na lista")).default(10);
