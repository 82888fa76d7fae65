import { parseTree } from "custom-functions-metadata";
import { mkdirSync, writeFileSync } from "node:fs";
import { importSource } from "./import-source.mjs";

const FILES = { en: "functions.json", pt: "functions.pt-BR.json" };

/** Writes Excel's function metadata in each language, by Microsoft's generator. */
export async function writeMetadata(folder) {
  const { signatures } = await importSource("src/functions/signatures.ts");
  mkdirSync(folder, { recursive: true });
  for (const [language, file] of Object.entries(FILES)) {
    const { functions, extras } = parseTree(signatures(language), "signatures.ts");
    const errors = extras.flatMap((extra) => extra.errors);
    if (errors.length > 0) throw new Error(`${file}:\n${errors.join("\n")}`);
    writeFileSync(`${folder}/${file}`, JSON.stringify({ allowCustomDataForDataTypeAny: true, functions }));
  }
}
