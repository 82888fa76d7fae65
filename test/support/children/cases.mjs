// Prints the locale, and the bundle's answer to every case in both languages.
import { loadBundle } from "../bundle.js";
import { CASE_FILES, casesIn } from "../cases.js";

const cases = CASE_FILES.flatMap(casesIn);

// In Turkish the capital of i is İ, so words in capitals are where a locale would show.
const inCapitals = (argument) => (typeof argument === "string" ? argument.toUpperCase() : argument);

const answers = ["en", "pt"].flatMap((displayLanguage) => {
  const { call } = loadBundle(displayLanguage);
  return cases.flatMap(({ fn, args }) => [call(fn, args), call(fn, args.map(inCapitals))]);
});
console.log(JSON.stringify({ locale: new Intl.NumberFormat().resolvedOptions().locale, answers }));
