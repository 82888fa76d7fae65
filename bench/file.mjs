// A long history from its file's bytes to its damage, beside the splitting library alone.
import assert from "node:assert";
import Papa from "papaparse";
import { FUNCTIONS, INVOCATION, implementationOf, layoutIn, rangeOf, readFile, usualPick } from "./addin.mjs";
import { HISTORIES } from "./inputs.mjs";
import { SPEED_HEADER, rowOf } from "./speed.mjs";

const ROUNDS = 7;

const { parameter } = FUNCTIONS.find(({ name }) => name === "FATIGUE_DAMAGE").parameters[0];
const damageOf = (range) =>
  implementationOf("FATIGUE_DAMAGE")(range, [[8.8]], [[150]], null, null, null, null, null, INVOCATION);

/** The steps that the command takes for an `@file`. */
async function damageInFile(bytes) {
  const file = await readFile(bytes);
  const pick = usualPick(file, parameter);
  layoutIn(file, parameter, pick);
  return damageOf(rangeOf(file, pick));
}

function loggedHistory() {
  const stresses = HISTORIES.noise(1e6).map(([stress]) => stress.toFixed(2));
  const lines = stresses.map((stress, i) => `${(i / 100).toFixed(2)},${stress}\n`);
  const bytes = new TextEncoder().encode(`Time (s),Stress (MPa)\n${lines.join("")}`);
  return { bytes, damage: damageOf(stresses.map((stress) => [Number(stress)])) };
}

export async function fileTable() {
  const { bytes, damage } = loggedHistory();
  assert.deepStrictEqual(await damageInFile(bytes), damage);
  const job = {
    name: "a .csv of 1 000 000 times and stresses, from its bytes to `FATIGUE_DAMAGE`",
    run: async () => damageInFile(bytes),
    baseline: {
      name: "decoding it, and papaparse splitting it into texts",
      run: () => Papa.parse(new TextDecoder().decode(bytes), { delimiter: ",", newline: "\n" }),
    },
    rounds: ROUNDS,
    most: 2,
  };
  return [SPEED_HEADER, await rowOf(job)];
}
