// The production bundle in a process of its own: with a small heap, and under other locales.
import { execFileSync } from "node:child_process";
import { CellParameter } from "../../src/cells";
import { FUNCTIONS } from "../../src/functions/registry";

function runChild(script, { flags = [], input = [], env = {} }) {
  const options = {
    input: JSON.stringify(input),
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 26,
    timeout: 100_000,
  };
  return JSON.parse(
    execFileSync(process.execPath, ["--no-warnings", ...flags, `test/support/children/${script}.mjs`], options),
  );
}

describe("input past the limits, under a heap of 512 MB", () => {
  const [COLUMN, ROW] = [1_048_576, 16_384];

  function expectRefused(trials, message) {
    const answers = runChild("oversize", { flags: ["--max-old-space-size=512"], input: trials });
    expect(trials.length).toBeGreaterThan(0);
    expect(answers.map((answer, i) => ({ name: trials[i].name, ...answer }))).toEqual(
      trials.map(({ name }) => ({ name, code: "#VALUE!", message: expect.stringMatching(message) })),
    );
  }

  const withArguments = ({ name, parameters, example }, changes) => ({
    name,
    args: parameters.map((_, i) => changes[i] ?? example[i] ?? null),
  });

  it("is refused in any argument of any function", () => {
    const trials = FUNCTIONS.flatMap((declaration) =>
      declaration.parameters.map((_, i) => withArguments(declaration, { [i]: { rows: COLUMN, row: [1, 2, 3] } })),
    );
    expectRefused(trials, /3145728 cells, and 2097152 is the most/);
  });

  it("is refused as the grid of a whole column and a whole row", () => {
    const trials = FUNCTIONS.filter(({ shape }) => shape === "value").flatMap((declaration) => {
      const [down, across] = declaration.parameters.flatMap(({ parameter }, i) =>
        parameter instanceof CellParameter ? i : [],
      );
      const ranges = { [down]: { rows: COLUMN, row: [1] }, [across]: { rows: 1, row: [1], copies: ROW } };
      return across === undefined ? [] : withArguments(declaration, ranges);
    });
    expectRefused(trials, /1048576 × 16384/);
  });

  it("is refused as a table that would make too long a list", () => {
    const long = (...row) => ({ rows: COLUMN, row });
    expectRefused(
      [
        { name: "FATIGUE_SPECTRUM", args: [long(100, -50), 8.8, 150] },
        { name: "DRIVE_TRAIN", args: [10, 1000, long(20, 20)] },
        { name: "TENSILE_CURVE", args: [long(100, 1), 80, 50] },
        { name: "PULLEY_CONE_SPEEDS", args: [400, long(100), long(100)] },
        { name: "SHAFT_DEFLECTION", args: [[[50, 100]], 0, 100, [[0, 100, 20]], long(50)] },
        { name: "ROPE_SWEEP", args: ["6x19 monitor", 9000, 1e5, 0.6, 762, long(2)] },
      ],
      /it may have 1048576 rows and 8388608 cells at most/,
    );
  });

  it("is refused as a table of more rows than a sheet has", () => {
    expectRefused(
      [{ name: "SHAFT_REACTIONS", args: [{ rows: 2 * COLUMN, row: [1] }, 0, 100] }],
      /^loads: it has 2097152 rows/,
    );
  });
});

it("answers every case alike under an English, a Brazilian and a Turkish locale", () => {
  const [english, ...others] = ["en_US", "pt_BR", "tr_TR"].map((locale) =>
    runChild("cases", { env: { LANG: `${locale}.UTF-8`, LC_ALL: `${locale}.UTF-8` } }),
  );
  // Windows takes its locale from the system alone.
  if (process.platform !== "win32") expect(others.map(({ locale }) => locale)).toEqual(["pt-BR", "tr-TR"]);
  for (const { answers } of others) expect(answers).toEqual(english.answers);
});
