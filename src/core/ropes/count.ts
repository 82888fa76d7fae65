import { breaks, passes } from "../../common/check";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { HOIST_CHECKS } from "./checks";
import { analyzeHoist, type Hoist, type HoistFigures } from "./hoist";

export const MOST_ROPES = 20;

/** The keys of the checks that fail, as the report names them. */
export function failedChecks(figures: HoistFigures): string[] {
  return Object.entries(HOIST_CHECKS)
    .filter(([, check]) => check.effect === "fails" && breaks(check, figures))
    .map(([name]) => `${name}_check`);
}

export function fewestRopes(hoist: Hoist): number {
  for (let count = 1; count <= MOST_ROPES; count++) if (passes(HOIST_CHECKS, analyzeHoist(hoist, count))) return count;
  const failed = failedChecks(analyzeHoist(hoist, MOST_ROPES));
  throw uncovered(
    t(
      en`even ${MOST_ROPES} ropes fail ${failed}; change the rope or the sheave, as ROPE_HOIST shows.`,
      pt`mesmo ${MOST_ROPES} cabos são reprovados em ${failed}; mude o cabo ou a polia, conforme mostra ROPE_HOIST.`,
    ),
    "rope",
    "diameter",
    "load",
    "sheave",
  );
}
