import fc from "fast-check";
import { loadBundle } from "../support/bundle";
import { list, report, rowsOf, value } from "../support/call";
import { NOT_STRICTLY, between, column, expectClose, expectFalling, expectRising, holds, sum } from "../support/laws";

const CRITERIA = ["goodman", "goodman line", "soderberg", "gerber", "asme elliptic", "morrow", "swt"];
const criteria = fc.constantFrom(...CRITERIA);
const loadings = fc.constantFrom("bending", "axial", "torsion");
const methods = fc.constantFrom("norton", "shigley").map((method) => [["method", method]]);

describe("the fatigue limit", () => {
  it("is reached just by the strength that FATIGUE_SUT_REQUIRED asks", () => {
    holds(
      between(300, 1400),
      between(5, 200),
      loadings,
      fc.constantFrom("polished", "ground", "machined", "hot rolled"),
      methods,
      (strength, diameter, loading, finish, options) => {
        const part = [diameter, loading, finish, 0.99, 20, 0.9, options];
        expectClose(
          value("FATIGUE_SUT_REQUIRED", value("FATIGUE_SNREAL", `${strength.toFixed(5)} MPa`, ...part), ...part),
          strength,
          1e-7,
        );
      },
    );
  });

  it("never rises with size, reliability or roughness", () => {
    holds(between(3, 300), between(0.5, 0.99), (diameter, reliability) => {
      const limit = (...part) => value("FATIGUE_SNREAL", 8.8, part[0], "bending", part[1], part[2]);
      expectFalling(
        [
          limit(diameter, "ground", reliability),
          limit(1.1 * diameter, "ground", reliability),
          limit(1.1 * diameter, "ground", 0.995),
          limit(1.1 * diameter, "forged", 0.995),
        ],
        NOT_STRICTLY,
      );
    });
  });

  it("feels a notch less than in theory, and more the stronger the steel", () => {
    holds(between(1.01, 4), between(0.1, 10), loadings, methods, (kt, radius, loading, options) => {
      expectRising([
        1,
        ...[4.6, 8.8, 12.9].map((steel) => value("FATIGUE_KF", kt, steel, radius, loading, options)),
        kt,
      ]);
    });
  });
});

describe("the S-N line", () => {
  it("has a strength and a life that invert, on both sides of the knee", () => {
    holds(
      between(3, 12),
      fc.constantFrom(8.8, "6061-T6"),
      loadings,
      fc.constantFrom("extend", "haibach"),
      (decades, material, loading, tail) => {
        const options = [["below_limit", tail]];
        const strength = value("FATIGUE_STRENGTH", 10 ** decades, material, 60, loading, options);
        expectClose(value("FATIGUE_LIFE", strength, 0, material, 60, "goodman", loading, options), 10 ** decades, 1e-7);
      },
    );
  });

  it("never gives more life or more safety for more stress", () => {
    holds(between(20, 150), between(0, 120), criteria, loadings, (alternating, mean, criterion, loading) => {
      for (const name of ["FATIGUE_LIFE", "FATIGUE_SAFETY"]) {
        const at = (...cycle) => value(name, ...cycle, 8.8, 100, criterion, loading, [["below_limit", "extend"]]);
        expectFalling([at(alternating, mean), at(alternating, mean + 10), at(alternating + 10, mean + 10)]);
      }
    });
  });
});

describe("a safety factor", () => {
  it("is how far both stresses can grow, and puts the part on the fatigue limit", () => {
    holds(between(50, 150), between(-100, 100), criteria, (alternating, mean, criterion) => {
      fc.pre(alternating + mean > 20);
      const n = value("FATIGUE_SAFETY", alternating, mean, 12.9, 100, criterion);
      expectClose(value("FATIGUE_SAFETY", n * alternating, n * mean, 12.9, 100, criterion), 1);
      expectClose(value("FATIGUE_EQUIVALENT", n * alternating, n * mean, 12.9, 100, criterion), 100);
    });
  });

  it("is the one asked at the size that FATIGUE_SIZE gives", () => {
    const STRESS_IN = {
      axial: (force, d) => (4 * force) / (Math.PI * d ** 2),
      bending: (moment, d) => (32_000 * moment) / (Math.PI * d ** 3),
      torsion: (moment, d) => (16_000 * moment) / (Math.PI * d ** 3),
    };
    holds(
      between(100, 5000),
      between(-5000, 99),
      between(1, 4),
      criteria,
      loadings,
      (max, min, n, criterion, loading) => {
        const size = value("FATIGUE_SIZE", [[max, min]], n, 8.8, 150, 2, 1.8, loading, [["criterion", criterion]]);
        const stresses = [[min, max].map((load) => STRESS_IN[loading](load, size))];
        expectClose(report("FATIGUE_CHECK", stresses, 8.8, 150, 2, 1.8, criterion, loading).safety_factor, n);
      },
    );
  });
});

describe("rainflow counting", () => {
  // Few levels, so that ties and plateaus are common.
  const histories = fc.array(
    fc.integer({ min: -6, max: 9 }).map((level) => 25 * level),
    { minLength: 1, maxLength: 60, size: "max" },
  );
  const countings = fc.constantFrom("repeating", "astm");
  const asColumn = (history) => history.map((sample) => [sample]);
  const cyclesOf = (history, counting) =>
    list("FATIGUE_RAINFLOW", asColumn(history), counting)
      .map(({ range, mean, count }) => `${range} ${mean} ${count}`)
      .sort();

  it("counts a repeating history the same from any start, and backwards", () => {
    holds(histories, fc.nat(), (history, turn) => {
      const start = turn % history.length;
      expect(cyclesOf([...history.slice(start), ...history.slice(0, start)])).toEqual(cyclesOf(history));
      expect(cyclesOf([...history].reverse())).toEqual(cyclesOf(history));
    });
  });

  it("accounts for every rise and fall once", () => {
    holds(histories, countings, (history, counting) => {
      const path = counting === "astm" ? history : [...history, history[0]];
      const cycles = list("FATIGUE_RAINFLOW", asColumn(history), counting);
      expect(sum(cycles.map(({ range, count }) => 2 * range * count))).toBe(
        sum(path.slice(1).map((level, i) => Math.abs(level - path[i]))),
      );
      for (const { start, end, range } of cycles) expect(Math.abs(history[start - 1] - history[end - 1])).toBe(range);
    });
  });

  it("ignores repeated samples and those on the way between two turns", () => {
    holds(histories, countings, (levels, counting) => {
      // A long tail of zeros is taken for blank cells.
      const history = [...levels, 1];
      const denser = history.flatMap((level, i) => [...Array(30).fill(level), (level + (history[i + 1] ?? level)) / 2]);
      expect(cyclesOf(denser, counting)).toEqual(cyclesOf(history, counting));
    });
  });

  it("does the damage of its spectrum, by Miner's sum", () => {
    holds(histories, countings, criteria, (history, counting, criterion) => {
      const part = [12.9, 150, 1.5, 1.3, criterion, "bending", [["counting", counting]]];
      const spectrum = list("FATIGUE_SPECTRUM", rowsOf("FATIGUE_RAINFLOW", [asColumn(history), counting]), ...part);
      const damage = value("FATIGUE_DAMAGE", asColumn(history), ...part);
      expectClose(damage, sum(column(spectrum, "damage")));
      if (damage > 0)
        expectClose(value("FATIGUE_MINER", [column(spectrum, "count")], [column(spectrum, "life")]), damage);
    });
  });

  it("counts a million samples in the production bundle to the known totals", () => {
    const { call } = loadBundle();
    let state = 1;
    const history = Array.from({ length: 1e6 }, () => [((state = (48_271 * state) % 2_147_483_647) % 601) - 250]);
    for (const [counting, cycles, damage] of [
      ["repeating", 333_152, 1.7752592],
      ["astm", 333_968, 1.7752555],
    ]) {
      expect(call("FATIGUE_RAINFLOW", [history, counting]).length - 1).toBe(cycles);
      const [[total]] = call("FATIGUE_DAMAGE", [history, 8.8, 150, null, null, null, null, [["counting", counting]]]);
      expectClose(total, damage, 1e-7);
    }
  });
});
