import { passes } from "../../common/check";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost, roundUp } from "../../common/tolerance";
import { rankBy } from "../numerics/ranking";
import { listed } from "../table";
import { onSheave, safetiesOf, sheaveForFatigue, type FatigueOptions } from "./bending";
import { HOIST_CHECKS } from "./checks";
import { failedChecks } from "./count";
import { sheaveForDuty, type Duty } from "./duties";
import { curveOf } from "./fatigue";
import { ropeTension, type Lift } from "./hanging";
import { analyzeHoist, type HoistOptions } from "./hoist";
import { ropes, sized, standardSizes, wiresOf, type Catalog, type Rope, type Weight } from "./ropes";
import { SHEAVE_STEP, groovePressure, maxPressure, sheaveDiameter, type SheaveLevel } from "./sheaves";

export interface Search extends Lift {
  readonly duty: Duty;
  readonly count: number;
  readonly sheave: number | undefined;
  readonly options: HoistOptions & { readonly catalog: Catalog; readonly rope?: Rope; readonly maxRows: number };
}

/** The largest of the recommended sheave and those that groove pressure and fatigue need. */
function sheaveFor(search: Search, rope: Rope, diameter: number) {
  const { duty, count, options } = search;
  const wires = wiresOf(rope);
  const tension = ropeTension(search, sized(rope, diameter, options.weight).massPerLength, count);
  const recommended = onSheave(wires, diameter, "recommended", options);
  const overPressure =
    groovePressure(tension, diameter, recommended.sheave) / maxPressure(wires, options.lay, options.material);
  const needs = [
    { sheaveSetBy: "ratio", sheave: sheaveForDuty(recommended.sheave, diameter, duty) },
    { sheaveSetBy: "pressure", sheave: recommended.sheave * overPressure },
    { sheaveSetBy: "fatigue", sheave: sheaveForFatigue(recommended, options.minFatigueSafety * tension) },
  ];
  const { sheaveSetBy, sheave } = listed(rankBy(needs, (need) => -need.sheave)[0]);
  return { sheaveSetBy, sheave: SHEAVE_STEP * roundUp(sheave / SHEAVE_STEP) };
}

/** The smallest size that passes. Failing that, the one that fails the fewest checks. */
function bestSize(search: Search, rope: Rope) {
  const { load, length, acceleration, duty, count, sheave: given, options } = search;
  const trials = [];
  for (const diameter of standardSizes(rope).filter((size) => atMost(size, given ?? Infinity))) {
    const { sheave, sheaveSetBy } =
      given === undefined ? sheaveFor(search, rope, diameter) : { sheave: given, sheaveSetBy: "given" };
    const check = analyzeHoist({ load, length, acceleration, rope, diameter, sheave, duty, options }, count);
    const trial = { rope, diameter, sheave, sheaveSetBy, check };
    if (passes(HOIST_CHECKS, check)) return trial;
    trials.push(trial);
  }
  return rankBy(trials, ({ check }) => failedChecks(check).length)[0];
}

/** Each rope in its smallest size that passes, the lightest first. */
export function selectRopes(search: Search) {
  const { rope: only, catalog, maxRows } = search.options;
  const candidates = only
    ? [only]
    : ropes().filter((rope) => rope.catalog === catalog && rope.wires && curveOf(rope.wires));
  const trials = candidates.flatMap((rope) => bestSize(search, rope) ?? []);
  const rows = trials
    .filter(({ check }) => passes(HOIST_CHECKS, check))
    .map(({ rope, check, ...size }) => ({
      ...size,
      ...sized(rope, size.diameter),
      staticSafety: check.staticSafety,
      fatigueSafety: check.fatigueSafety,
      rope: rope.name,
    }));
  if (rows.length > 0)
    return rankBy(
      rows,
      (row) => row.massPerLength,
      (row) => row.sheave,
    ).slice(0, maxRows);
  const [failed = ["sheave_check"]] = rankBy(
    trials.map(({ check }) => failedChecks(check)),
    (names) => names.length,
  );
  throw uncovered(
    t(
      en`no standard rope passes; the nearest fails ${failed}. Try more ropes or a larger sheave.`,
      pt`nenhum cabo padrão atende; o mais próximo é reprovado em ${failed}. Tente mais cabos ou uma polia maior.`,
    ),
    "load",
    "count",
    "sheave",
  );
}

export interface Sweep extends Lift {
  readonly rope: Rope;
  readonly sheave: number | SheaveLevel;
  readonly factor: "fatigue" | "static";
  readonly options: FatigueOptions & { readonly maxDiameter?: number; readonly weight: Weight };
}

/** The standard sizes that suit the sheave. */
export function sweptSizes({ rope, sheave, options }: Sweep): number[] {
  const { sheaveClass } = wiresOf(rope);
  const fits = (diameter: number) =>
    typeof sheave !== "number" || atLeast(sheave, sheaveDiameter(sheaveClass, diameter, "minimum"));
  const sizes = standardSizes(rope).filter(
    (diameter) => atMost(diameter, options.maxDiameter ?? Infinity) && fits(diameter),
  );
  if (sizes.length > 0) return sizes;
  const least = sheaveDiameter(sheaveClass, rope.minDiameter, "minimum");
  throw uncovered(
    t(
      en`no standard size is left; the smallest is ${rope.minDiameter} mm, and needs a sheave of ${least} mm.`,
      pt`não resta nenhum diâmetro padrão; o menor é ${rope.minDiameter} mm, e exige polia de ${least} mm.`,
    ),
    "rope",
    "sheave",
    "maxDiameter",
  );
}

/** One size's safety factor for each number of ropes. */
export function sweptFactors(sweep: Sweep, diameter: number, counts: readonly number[]): number[] {
  const { rope, sheave, factor, options } = sweep;
  const { breakingForce, massPerLength } = sized(rope, diameter, options.weight);
  const bend = onSheave(wiresOf(rope), diameter, sheave, options);
  const key = `${factor}Safety` as const;
  return counts.map((count) => safetiesOf(bend, breakingForce, ropeTension(sweep, massPerLength, count))[key]);
}
