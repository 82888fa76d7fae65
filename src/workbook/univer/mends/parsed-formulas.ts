import { AstTreeBuilder } from "@univerjs/engine-formula";
import { member, replace, type Mend } from "./mend";

/** Univer keeps 5000 parsed formulas. Past that, some five worked sheets, it would parse them all at every change. */
export const parsedFormulas: Mend = (injector) => [
  replace(member(injector.get(AstTreeBuilder).cacheService, "_asts"), "limit", () => 200_000),
];
