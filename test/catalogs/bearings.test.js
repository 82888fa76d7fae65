import { catalog, expectClose, expectFalling, expectRising } from "../support/laws";

const rows = catalog("bearings/catalog.csv");
const named = (faulty) => faulty.map((row) => `${row.designation}@${row.edition}`);

function grouped(list, keyOf) {
  const groups = new Map();
  for (const row of list) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  return [...groups.values()];
}

describe("the bearing catalog", () => {
  const series = grouped(
    rows.filter((row) => row.type !== "needle"),
    (row) => `${row.edition} ${row.series}`,
  );

  it("holds each edition whole, and each bearing once", () => {
    expect(grouped(rows, (row) => row.edition).map((edition) => edition.length)).toEqual([572, 1068]);
    expect(new Set(rows.map((row) => row.edition + row.base)).size).toBe(rows.length);
  });

  it("has the bore that the designation spells", () => {
    const spelled = ({ base, type }) => {
      if (type === "needle") return Number(/\d+/.exec(base));
      if (base < 1000) return base % 10;
      const code = Number(String(base).slice(-2));
      return [10, 12, 15, 17][code] ?? 5 * code;
    };
    expect(named(rows.filter((row) => row.bore_mm !== spelled(row)))).toEqual([]);
    expect(named(rows.filter((row) => row.type === "needle" && !row.base.endsWith(`/${row.width_mm}`)))).toEqual([]);
  });

  it("has the same dimensions in both editions", () => {
    const sizes = (same) => new Set(same.map((row) => `${row.bore_mm} ${row.outer_mm} ${row.width_mm}`)).size;
    expect(
      named(
        grouped(rows, (row) => row.base)
          .filter((same) => sizes(same) > 1)
          .flat(),
      ),
    ).toEqual([]);
  });

  it.each([
    ["62 72 32 12 22 NU2 NU22 302 322 332 222 232"],
    ["63 73 33 13 23 NU3 NU23 303 313 323 213 223"],
    ["160 60 NU10 320 330 230 240"],
  ])("has one ISO outside diameter per bore in the series %s", (names) => {
    const members = rows.filter((row) => names.split(" ").includes(String(row.series)));
    const bores = grouped(members, (row) => row.bore_mm);
    expect(bores.length).toBeGreaterThan(20);
    expect(named(bores.filter((same) => new Set(same.map((row) => row.outer_mm)).size > 1).flat())).toEqual([]);
  });

  it("rates no classic deep groove bearing above the later edition", () => {
    const ofEdition = (name) => rows.filter(({ edition, type }) => edition === name && type === "deep_groove");
    const later = new Map(ofEdition("skf2018").map((row) => [row.base, row.c_kn]));
    const inBoth = ofEdition("classic").filter((row) => later.has(row.base));
    expect(inBoth.length).toBeGreaterThan(50);
    expect(named(inBoth.filter((row) => row.c_kn > later.get(row.base)))).toEqual([]);
  });

  it("grows along each series", () => {
    for (const members of series) expectRising(members.map((row) => row.outer_mm));
  });

  it.each(["c_kn", "c0_kn"])("has a %s near the log-log line through its neighbors", (rating) => {
    const isOff = (row, i, members) => {
      const [before, after] = [members[i - 1], members[i + 1]];
      if (!before || !after) return false;
      const share = Math.log(row.bore_mm / before.bore_mm) / Math.log(after.bore_mm / before.bore_mm);
      const line = before[rating] * (after[rating] / before[rating]) ** share;
      return Math.abs(Math.log(row[rating] / line)) > Math.log(1.35);
    };
    // NU10 mixes two inner designs, and the 61804 is published well above its line.
    const smooth = series.filter(([first]) => first.series !== "NU10");
    expect(named(smooth.flatMap((members) => members.filter(isOff)))).toEqual(["61804@skf2018"]);
  });

  it("has a fatigue limit far below C0, and a mass below that of a solid ring", () => {
    const isOdd = ({ pu_kn, c0_kn }) => pu_kn !== null && (pu_kn / c0_kn < 0.02 || pu_kn / c0_kn > 0.15);
    const solid = (row) => 7.85e-6 * (Math.PI / 4) * (row.outer_mm ** 2 - row.bore_mm ** 2) * row.width_mm;
    expect(named(rows.filter((row) => isOdd(row) || row.mass_kg > solid(row)))).toEqual([]);
  });

  it("has factors that follow from the contact angle", () => {
    const isNear = (product, wanted) => Math.abs(product / wanted - 1) < 0.12;
    const obeys = ({ type, e, y1, y, y0, f0, bore_mm }) => {
      if (type === "tapered") return isNear(e * y, 0.6) && isNear(e * y0, 0.33);
      if (type === "spherical" || type === "self_aligning")
        return isNear(e * y1, 0.65) && isNear(e * y, 1) && isNear(e * y0, 0.66);
      return type !== "deep_groove" || (bore_mm < 10 && f0 === null) || (f0 >= 11 && f0 <= 18);
    };
    expect(named(rows.filter((row) => !obeys(row)))).toEqual([]);
  });
});

describe("the bearing factors", () => {
  it("keep the equivalent load continuous at e", () => {
    const deepGroove = catalog("bearings/deep-groove-factors.csv");
    for (const { x, e, y } of deepGroove) expectClose(x + e * y, 1, 0.017);
    for (const table of grouped(deepGroove, (row) => row.method + row.clearance)) {
      expectRising(table.map((row) => row.relative_axial));
      expectFalling(
        table.map((row) => row.y),
        { strictly: false },
      );
    }
    const types = catalog("bearings/type-factors.csv").filter((row) => row.e !== null);
    expect(types).toHaveLength(5);
    for (const { x, e, y, y1 } of types) expectClose(x + e * y, 1 + e * y1, 0.005);
  });

  it("follow Weibull's law for reliability", () => {
    for (const { reliability, a1_2007, a1_1990 } of catalog("bearings/reliability.csv")) {
      const q = (Math.log(reliability) / Math.log(0.9)) ** (2 / 3);
      expectClose(a1_2007, 0.95 * q + 0.05, 0.025);
      if (a1_1990 !== null) expectClose(a1_1990, q, 0.02);
    }
  });

  it("fall with dirt, and more so for small bearings", () => {
    const levels = catalog("bearings/contamination.csv");
    expectFalling(levels.map((row) => row.small_max));
    expectFalling(levels.map((row) => row.large_max));
    for (const row of levels) {
      expectRising([row.small_min, row.small_max, row.large_max], { strictly: false });
      expectRising([row.small_min, row.large_min, row.large_max], { strictly: false });
    }
  });

  it("list suffixes only for known types", () => {
    const types = new Set(rows.map((row) => row.type));
    expect(new Set(catalog("bearings/suffixes.csv").map((row) => row.type))).toEqual(types);
  });
});
