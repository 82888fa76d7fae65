import * as tables from "../../core/pulleys/tables";
import { catalog } from "../catalog";

export const pulleys = [catalog(tables.vGrooves), catalog(tables.flatCrown)];
