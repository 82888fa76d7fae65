// Hoists of sheaves alone, each of which passes on a share e of the pull. The equations follow from equilibrium.
import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { atLeast, isAbove } from "../../common/tolerance";
import { effortOf, selfLocking, type Lift } from "./effort";

export interface WestonHoist extends Lift<{ sheaveEfficiency: number | undefined }> {
  /** The two upper wheels: both diameters, or both pocket counts. */
  readonly large: number;
  readonly small: number;
  readonly efficiency: number | undefined;
}

export const USUAL_CHAIN_SHEAVE = 0.95;

/** With k = small / large: VR = 2 / (1 − k), effort = Q (1/e² − k) / (1 + 1/e), and it holds the load when k > e². */
export function westonHoist(hoist: WestonHoist) {
  const {
    large,
    small,
    efficiency,
    options: { sheaveEfficiency },
  } = hoist;
  if (atLeast(small, large)) {
    throw impossible(
      t("the first wheel must be larger than the second.", "a primeira roda deve ser maior que a segunda."),
      "large",
      "small",
    );
  }
  const k = small / large;
  const velocityRatio = 2 / (1 - k);
  if (efficiency !== undefined) return { selfLocking: "unknown", ...effortOf(hoist, { velocityRatio, efficiency }) };
  const e = sheaveEfficiency ?? USUAL_CHAIN_SHEAVE;
  const isEstimate = sheaveEfficiency === undefined;
  const advantage = (1 + 1 / e) / (1 / e ** 2 - k);
  return {
    selfLocking: selfLocking(isAbove(k, e ** 2), isEstimate),
    ...effortOf(hoist, { velocityRatio, efficiency: advantage / velocityRatio, isEstimate }),
  };
}

/** Fitted to the ratio table of the Hanes Supply rigger's handbook, for bronze bushings and rolling bearings. */
const SHEAVES = { plain: 1 / 1.045, rolling: 1 / 1.02 };

export interface Reeving {
  readonly falls: number;
  readonly sheave: keyof typeof SHEAVES | number;
  /** Fixed sheaves between the last fall and the hand or drum. */
  readonly leadSheaves: number;
}

/** One rope in n falls, led over k sheaves: VR = n, and η = eᵏ (1 + e + … + eⁿ⁻¹) / n. */
export function reevingOf({ falls, sheave, leadSheaves }: Reeving) {
  const e = typeof sheave === "number" ? sheave : SHEAVES[sheave];
  const series = atLeast(e, 1) ? falls : (1 - e ** falls) / (1 - e);
  return { sheaveEfficiency: e, velocityRatio: falls, efficiency: (e ** leadSheaves * series) / falls };
}

export function pulleyBlock(block: Lift & Reeving) {
  const reeving = reevingOf(block);
  return { ...reeving, leadSheaves: block.leadSheaves, ...effortOf(block, reeving) };
}
