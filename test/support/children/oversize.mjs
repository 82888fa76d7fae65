// Gives functions of the bundle ranges past the limits, and prints what each answers. The trials come on standard input.
import { readFileSync } from "node:fs";
import { loadBundle } from "../bundle.js";

const { call } = loadBundle();
const ranges = new Map();

/** `{ rows, row }` stands for a row that is repeated so many times. */
function expanded(argument) {
  if (!argument?.rows) return argument;
  const key = JSON.stringify(argument);
  if (!ranges.has(key))
    ranges.set(
      key,
      Array(argument.rows).fill(
        Array(argument.copies ?? 1)
          .fill(argument.row)
          .flat(),
      ),
    );
  return ranges.get(key);
}

const trials = JSON.parse(readFileSync(0, "utf8"));
console.log(JSON.stringify(trials.map(({ name, args }) => call(name, args.map(expanded))[0][0])));
