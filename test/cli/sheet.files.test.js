// `@file`, in `calc` and in `sheet --set`.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mechcells } from "../support/command";
import { instronFile, steelRecord, stressStrainFile, xlsxFile, zwickFile } from "../support/data-files";
import { readXlsx } from "../support/read-xlsx";

const folder = mkdtempSync(join(tmpdir(), "mechcells-files-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Saves a file, and gives the reference to it. */
function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return `@"${join(folder, name)}"`;
}

const rowOf = ({ stdout }, key) => Number(new RegExp(`^${key}\t(.*?)\t`, "m").exec(stdout)?.[1]);

describe("calc", () => {
  it.each([
    ["my zwick.txt", zwickFile(), "[3,4]"],
    [
      "wide.csv",
      `Load（kN）,Extension（mm）\n${steelRecord()
        .map(([force, x]) => `${force / 1000},${x}`)
        .join("\n")}`,
      "",
    ],
    [
      "remarks.csv",
      `Load,Extension,Remarks\n${steelRecord()
        .map((row) => `${row},checked`)
        .join("\n")}`,
      "",
    ],
    ["instron.csv", instronFile(), ""],
    ["curve.tsv", stressStrainFile(), ""],
    ["book.xlsx", xlsxFile({ Test: [["Load (N)", "Extension (mm)"], ...steelRecord()] }), ""],
  ])("reduces %s", (name, content, pick) => {
    const result = mechcells("calc", `TENSILE_PROPERTIES(${saved(name, content)}${pick}, 50, 25)`);
    expect([rowOf(result, "modulus"), rowOf(result, "max_force")]).toEqual([
      expect.closeTo(200_000),
      expect.closeTo(25_000),
    ]);
    expect(result.stderr.includes('after line 69: 1, starting with "End of test"')).toBe(name === "instron.csv");
  });

  it("takes the one column of a history that is not the time, and leaves an @ in a text alone", () => {
    const file = saved("history.csv", "Time (s);Stress (GPa)\n0;0,1\n1;0,3\n2;-0,1\n");
    expect(mechcells("calc", `FATIGUE_DAMAGE(${file}; 8,8; 150)`)).toEqual(
      mechcells("calc", "FATIGUE_DAMAGE({100,300,-100}, 8.8, 150)"),
    );
    const time = saved("time.csv", "Time (s)\n0\n1\n2\n");
    expect(mechcells("calc", `FATIGUE_DAMAGE(${time}, 8.8, 150)`).stderr).toContain("only the time");
    expect(mechcells("calc", '"a@b.csv"').stdout).toBe("a@b.csv\n");
  });

  it.each([
    ["two columns of a kind", zwickFile(), "", /"Traverse" and "Course standard".*\[3,4\]/],
    ["a column that is not there", zwickFile(), "[3,5]", /from 1 to 4/],
    ["the line of a word", "Piece;3\n\nF (N);x (mm)\n1;0,1\n2;broken\n3;0,3", "", /row 5 is "broken"/],
    ["a failed first reading", "F (kN);x (mm)\nNaN;NaN\n1;0,1\n3;0,3", "", /row 2 is "NaN"/],
    ["a failed first reading under titles that say nothing", "a,b\nNaN,NaN\n1.5,2\n3,4\n", "", /line 2/],
    ["the option that settles a doubt", "F;x\n1.500;1\n2.500;2", "", /--decimal point or --decimal comma/],
  ])("names %s", (_, content, pick, message) => {
    const { status, stderr } = mechcells("calc", `TENSILE_PROPERTIES(${saved("bad.csv", content)}${pick}, 50, 25)`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});

describe("sheet", () => {
  function written(id, ...values) {
    const path = join(folder, `${id}.xlsx`);
    const { stdout } = mechcells("sheet", id, ...values.flatMap((value) => ["--set", value]), "-o", path, "--force");
    expect(stdout).toMatch(/: (PASS|Calculated)/);
    return (name) => readXlsx(readFileSync(path)).named(id, name);
  }

  it("grows to hold a long record, and turns its stress and strain into force and extension", () => {
    const record = saved("long.tsv", stressStrainFile(steelRecord(2500)));
    const named = written("tensile-test", `record=${record}`, "diameter=10", "gauge_length=80");
    expect([named("ultimate_strength"), named("modulus"), named("max_force")]).toEqual(
      [500, 200_000, 500 * 25 * Math.PI].map((figure) => expect.closeTo(figure)),
    );
  });

  it("counts every step of a long duty", () => {
    const duty = saved("duty.csv", `Load (kN),Speed (rpm),Time\n${"0,800,1\n".repeat(15)}2.8,800,15\n`);
    // Half of the time at 2.8 kN: 2 · 10⁶/(60 · 800) · (41/2.8)³
    expect(written("bearing-duty-cycle", `duty=${duty}`)("life")).toBeCloseTo(130_817.6, 0);
  });

  it("does not take a strain for a stress", () => {
    const history = `history=${saved("gauge.csv", "Strain\n100\n300\n-100\n")}`;
    const { status, stderr } = mechcells("sheet", "fatigue-rainflow", "--set", history, "-o", join(folder, "no.xlsx"));
    expect([status, stderr]).toEqual([1, expect.stringContaining('"Strain" holds no stress')]);
  });
});
