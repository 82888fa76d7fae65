import { catalog, expectClose, expectFalling, expectRising } from "../support/laws";

const table = (name) => catalog(`ropes/${name}.csv`);
const column = (rows, name) => rows.map((row) => row[name]).filter((figure) => figure !== null);

describe("the rope tables", () => {
  it("give metric ropes the mass and strength of their steel", () => {
    for (const rope of table("metric-ropes")) {
      // Solid steel weighs 0.785 kg per 100 m and mm²; the lay and a fiber core add up to a fifth.
      expectClose(rope.mass_kg_100m_per_mm2 / rope.area_factor, 0.91, 0.04);
      expectClose(rope.force_factor / rope.area_factor, 0.84, 0.08);
    }
  });

  it("make textbook ropes weaker from monitor to mild plow, by the strength of their wires", () => {
    const steels = new Map(table("steels").map((steel) => [steel.id, steel.min_kpsi]));
    const ropes = table("textbook-ropes").filter((rope) => rope.bending_class);
    expect(ropes).toHaveLength(10);
    for (const rope of ropes) {
      const monitor = ropes.find(({ construction }) => construction === rope.construction);
      expectClose(rope.strength_kpsi / monitor.strength_kpsi, steels.get(rope.steel) / 240, 0.015);
      expectClose(
        rope.weight_with_core_lbf_ft_per_in2 ?? 1.1 * monitor.weight_lbf_ft_per_in2,
        1.1 * rope.weight_lbf_ft_per_in2,
        0.005,
      );
    }
  });

  it("have every class that a rope names", () => {
    for (const rope of [...table("metric-ropes"), ...table("textbook-ropes")].filter((row) => row.bending_class)) {
      expect(column(table("bending"), "bending_class")).toContain(rope.bending_class);
      expect(column(table("pressures"), "bending_class")).toContain(rope.bending_class);
      expect(column(table("sheaves"), "sheave_class")).toContain(rope.sheave_class);
    }
  });

  it("have wires of a ninth, a fifteenth and a twenty-first of the rope", () => {
    table("bending").forEach((row, i) => expectClose(1 / row.wire_factor, [9, 15, 21, 15][i], 0.01));
  });

  it("recommend sheaves 1.3 to 1.75 times the minimum", () => {
    for (const row of table("sheaves")) expectRising([1.3, row.recommended_ratio / row.minimum_ratio, 1.75]);
  });

  it("allow more pressure on harder sheaves, finer wires and Lang lay", () => {
    const rows = table("pressures");
    const materials = Object.keys(rows[0]).filter((name) => name.endsWith("_psi"));
    for (const row of rows) expectRising(materials.map((name) => row[name]));
    for (const name of materials) {
      const [regular, lang] = ["regular", "lang"].map((lay) =>
        column(
          rows.filter((row) => row.lay === lay),
          name,
        ),
      );
      expectRising(regular);
      lang.forEach((pressure, i) => expectClose(pressure, 1.13 * regular[i], 0.04));
    }
  });

  it("trade pressure for life, and gain life and strength on larger sheaves", () => {
    expectRising(column(table("fatigue"), "bends"));
    expectFalling(column(table("fatigue"), "6x19"));
    expectFalling(column(table("fatigue"), "6x37"));
    for (const name of ["ratio", "life"]) expectRising(column(table("relative-life"), name));
    expectRising(column(table("bend-efficiency"), "efficiency"));
    for (const { ratio, efficiency } of table("bend-efficiency"))
      expectClose(efficiency, 1 - 0.5 / Math.sqrt(ratio), 0.035);
  });

  it("list sizes and grades in rising order", () => {
    for (const name of ["metric_mm", "textbook_in"]) expectRising(column(table("sizes"), name));
    for (const name of ["min_mpa", "max_mpa"]) expectRising(column(table("wire-grades"), name));
  });

  it("ask more of faster elevators, shallower shafts and heavier groups", () => {
    const duties = table("duties");
    for (const id of ["passenger elevator", "freight elevator", "dumbwaiter"]) {
      const rows = duties.filter((row) => row.id === id);
      for (const name of ["max_speed_ft_min", "ansi"]) expectRising(column(rows, name));
      for (const { ansi, cefet } of rows) expectClose(cefet ?? ansi, ansi, 0.008);
    }
    expectFalling(
      column(
        duties.filter((row) => row.id === "mine shaft"),
        "ansi",
      ),
    );
    expectRising(column(duties, "iso"));
    for (const { ansi, cefet, iso } of duties) expect(ansi ?? cefet ?? iso).toBeGreaterThan(3);
  });
});
