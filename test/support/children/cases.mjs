// Prints the locale, and the bundle's answer to every case in both languages.
import { readFileSync, readdirSync } from "node:fs";
import { loadBundle } from "../bundle.js";

const { call } = loadBundle();
const cases = readdirSync("test/cases").flatMap((file) => JSON.parse(readFileSync(`test/cases/${file}`, "utf8")));

// In Turkish the capital of i is İ, so words in capitals are where a locale would show.
const inCapitals = (argument) => (typeof argument === "string" ? argument.toUpperCase() : argument);

const answers = ["en", "pt"].flatMap((displayLanguage) => {
  globalThis.Office = { context: { displayLanguage } };
  return cases.flatMap(({ fn, args }) => [call(fn, args), call(fn, args.map(inCapitals))]);
});
console.log(JSON.stringify({ locale: new Intl.NumberFormat().resolvedOptions().locale, answers }));
