// Adds what is new in the public interface to the committed file. It refuses to drop or change anything.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { importSource } from "./import-source.mjs";
import { INTERFACE_FILE, brokenPromises, interfaceOf } from "./interface-facts.mjs";

const present = interfaceOf(await importSource("tools/product.ts"));
const broken = brokenPromises(
  existsSync(INTERFACE_FILE) ? JSON.parse(readFileSync(INTERFACE_FILE, "utf8")) : {},
  present,
);
if (broken.length > 0) throw new Error(`These no longer hold:\n${broken.join("\n")}`);
writeFileSync(INTERFACE_FILE, `${JSON.stringify(present, null, 1)}\n`);
