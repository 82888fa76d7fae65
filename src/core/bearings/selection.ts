import { Refusal, attempt, uncovered } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import { rankBy } from "../numerics/ranking";
import { listed } from "../table";
import { inSet, type Bearing, type BearingSet } from "./bearing";
import { checkBearing, figuresOf, type Check, type Service } from "./check";
import { checkWarnings } from "./warnings";

export interface SearchOptions {
  readonly set: BearingSet;
  readonly minBore?: number;
  readonly maxOuter?: number;
  readonly maxWidth?: number;
  readonly maxRows: number;
}

const lifeOf = ({ running }: Check) => listed(running).life;

/** The candidates that pass their own check, the most compact first. */
export function selectBearings(candidates: readonly Bearing[], service: Service, options: SearchOptions) {
  const { set, minBore = 0, maxOuter = Infinity, maxWidth = Infinity, maxRows } = options;
  const trials = candidates
    .filter(
      ({ bore = 0, outer = 0, width = 0 }) =>
        atLeast(bore, minBore) && atMost(outer, maxOuter) && atMost(width, maxWidth),
    )
    .map((bearing) => attempt(() => checkBearing(inSet(bearing, set), service)));
  const passing = trials.filter((trial): trial is Check => !(trial instanceof Refusal) && trial.verdict);
  if (passing.length === 0) throw nonePasses(trials);
  const ranked = rankBy(
    passing,
    ({ bearing }) => listed(bearing.outer),
    ({ bearing }) => listed(bearing.width),
    ({ bearing }) => listed(bearing.bore),
    ({ bearing }) => -bearing.c,
  );
  return ranked.slice(0, maxRows).map((check) => {
    const codes = checkWarnings(check).map(({ code }) => code);
    return { ...figuresOf(check), warnings: codes.join(", ") };
  });
}

function nonePasses(trials: readonly (Check | Refusal)[]): Refusal {
  const why = whyNonePasses(trials);
  return uncovered(
    t(en`no bearing passes; ${why}`, pt`nenhum rolamento atende; ${why}`),
    "radial",
    "axial",
    "speed",
    "minLife",
  );
}

function whyNonePasses(trials: readonly (Check | Refusal)[]): Text {
  const checks = trials.filter((trial): trial is Check => !(trial instanceof Refusal));
  if (checks.length === 0) {
    const last = trials.at(-1);
    if (last instanceof Refusal) return last.reason;
    return t("none is within min_bore, max_outer and max_width.", "nenhum cabe em min_bore, max_outer e max_width.");
  }
  const best = checks.reduce((longest, check) => (lifeOf(check) > lifeOf(longest) ? check : longest));
  const [life, name, fault] = [lifeOf(best), best.bearing.designation, checkWarnings(best)[0]?.code ?? ""];
  return t(
    en`the longest life found is ${life} h, of ${name}, which fails by ${fault}. Try another series or bore.`,
    pt`a maior vida encontrada é de ${life} h, do ${name}, reprovado por ${fault}. Tente outra série ou outro furo.`,
  );
}
