import { Command } from "commander";
import { CellError } from "../cells/host";
import type { Language } from "../common/text";
import { CommandFault } from "./fault";
import { calculate, printed } from "./formula";
import { languageOption } from "./options";

export const calcCommand = new Command("calc")
  .description("print the result of a formula, tab-separated")
  .argument("<formula>", `such as 'BEARING_L10H("6308", 2800, 800)'; with ; between arguments, decimals take a comma`)
  .addOption(languageOption("language of messages and decimal mark of results"))
  .action((formula: string, { lang }: { lang: Language }) => {
    const rows = calculate(formula, lang);
    const cells = rows.flat();
    const errors = cells.filter((cell) => cell instanceof CellError);
    if (cells.length > 1 || errors.length === 0) {
      console.log(rows.map((row) => row.map((cell) => printed(cell, lang)).join("\t")).join("\n"));
    }
    const messages = new Set(errors.map(({ code, message }) => `${code} ${message}`));
    if (messages.size > 0) throw new CommandFault([...messages].join("\n"));
  });
