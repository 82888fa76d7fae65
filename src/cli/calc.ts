import { Command } from "commander";
import { CellError } from "../cells/host";
import { CommandFault } from "./fault";
import { openTable, withFileOptions, type FileOptions, type FileTable } from "./files";
import { calculate, printed } from "./formula";
import { languageOption } from "./options";

/** Texts are matched too, so that the @ in "6205@skf2018" is passed over. */
const TEXT_OR_FILE = /"[^"]*"|(@(?:"[^"]+"|[^\s,;()[\]{}"*^&]+)(?:\[[^\]]*\])?)/g;

export const calcCommand = withFileOptions(new Command("calc"))
  .description("print the result of a formula, tab-separated")
  .argument(
    "<formula>",
    `such as 'BEARING_L10H("6308", 2800, 800)'; with ; between arguments, decimals take a comma; @file.csv is a table, and @file.csv[3,4] two of its columns`,
  )
  .addOption(languageOption("language of messages and decimal mark of results"))
  .action(async (formula: string, options: FileOptions) => {
    const { lang } = options;
    const tables = new Map<string, FileTable>();
    const names = new Map<string, string>();
    for (const [, reference] of formula.matchAll(TEXT_OR_FILE)) {
      if (reference === undefined || names.has(reference)) continue;
      const name = `_file_${names.size}_`;
      names.set(reference, name);
      tables.set(name, await openTable(reference, options));
    }
    const rows = calculate(
      formula.replace(TEXT_OR_FILE, (found) => names.get(found) ?? found),
      lang,
      tables,
    );
    const cells = rows.flat();
    const errors = cells.filter((cell) => cell instanceof CellError);
    if (cells.length > 1 || errors.length === 0) {
      console.log(rows.map((row) => row.map((cell) => printed(cell, lang)).join("\t")).join("\n"));
    }
    const messages = new Set(errors.map(({ code, message }) => `${code} ${message}`));
    if (messages.size > 0) throw new CommandFault([...messages].join("\n"));
  });
