// A diameter that is found in three passes, since the fatigue limit depends on it.
import { en, pt, t } from "../common/text";
import { checkAtMost } from "./checks";
import { cases, each, heading } from "./parts";
import type { RepeatedStep } from "./template";

const PASSES = [1, 2, 3].map((pass) => t(en`Pass ${pass}`, pt`Passo ${pass}`));

/** `steps` lead from `trial` to the formula `size`, which is the next pass's trial. */
export const threePasses = (firstTrial: string, steps: readonly RepeatedStep[], size: string) => [
  heading(t("Three passes, since the limit depends on the diameter", "Três passos, pois o limite depende do diâmetro")),
  cases(PASSES, [
    each("trial", "d′", t("Trial diameter", "Diâmetro de tentativa"), "mm", [firstTrial, "size_1", "size_2"]),
    ...steps,
    each("size", "d", t("Diameter needed", "Diâmetro necessário"), "mm", size),
  ]),
];

export const lastPassWithin = (percent: number) =>
  checkAtMost(t("Change in the last pass", "Variação no último passo"), "100*ABS(size_3/size_2-1)", percent, "%");

/** The one-cell function that must give a step's figure at each trial diameter. */
export const inEachPass = (call: (trial: string) => string) => ({
  twins: PASSES.map((_, i) => call(`trial_${i + 1}`)),
});
