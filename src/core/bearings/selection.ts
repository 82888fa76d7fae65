import { judge, passes } from "../../common/check";
import { Refusal, attempt, uncovered } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import { rankBy } from "../numerics/ranking";
import { listed } from "../table";
import { analyzeBearing, type BearingAnalysis, type Service } from "./analysis";
import { inSet, type Bearing, type BearingSet } from "./bearing";
import { BEARING_CHECKS } from "./checks";

export interface SearchOptions {
  readonly set: BearingSet;
  readonly minBore?: number;
  readonly maxOuter?: number;
  readonly maxWidth?: number;
  readonly maxRows: number;
}

type Trial = BearingAnalysis | Refusal;

const analyzed = (trials: readonly Trial[]) => trials.flatMap((trial) => (trial instanceof Refusal ? [] : [trial]));
const codesOf = (trial: BearingAnalysis) => judge(BEARING_CHECKS, trial).warnings.map(({ code }) => code);
const lifeOf = ({ life }: BearingAnalysis) => listed(life);

/** The candidates that pass their own check, the most compact first. */
export function selectBearings(candidates: readonly Bearing[], service: Service, options: SearchOptions) {
  const { set, minBore = 0, maxOuter = Infinity, maxWidth = Infinity, maxRows } = options;
  const trials = candidates
    .filter(
      ({ bore = 0, outer = 0, width = 0 }) =>
        atLeast(bore, minBore) && atMost(outer, maxOuter) && atMost(width, maxWidth),
    )
    .map((bearing) => attempt(() => analyzeBearing(inSet(bearing, set), service)));
  const passing = analyzed(trials).filter((trial) => passes(BEARING_CHECKS, trial));
  if (passing.length === 0) throw nonePasses(trials);
  const ranked = rankBy(
    passing,
    ({ bearing }) => listed(bearing.outer),
    ({ bearing }) => listed(bearing.width),
    ({ bearing }) => listed(bearing.bore),
    ({ bearing }) => -bearing.c,
  );
  return ranked.slice(0, maxRows).map((trial) => ({ ...trial, warnings: codesOf(trial).join(", ") }));
}

function nonePasses(trials: readonly Trial[]): Refusal {
  const why = whyNonePasses(trials);
  return uncovered(
    t(en`no bearing passes; ${why}`, pt`nenhum rolamento atende; ${why}`),
    "radial",
    "axial",
    "speed",
    "minLife",
  );
}

function whyNonePasses(trials: readonly Trial[]): Text {
  const found = analyzed(trials);
  if (found.length === 0) {
    const last = trials.at(-1);
    if (last instanceof Refusal) return last.reason;
    return t("none is within min_bore, max_outer and max_width.", "nenhum cabe em min_bore, max_outer e max_width.");
  }
  const best = found.reduce((longest, trial) => (lifeOf(trial) > lifeOf(longest) ? trial : longest));
  const [life, name, fault] = [lifeOf(best), best.bearing.designation, codesOf(best)[0] ?? ""];
  return t(
    en`the longest life found is ${life} h, of ${name}, which fails by ${fault}. Try another series or bore.`,
    pt`a maior vida encontrada é de ${life} h, do ${name}, reprovado por ${fault}. Tente outra série ou outro furo.`,
  );
}
