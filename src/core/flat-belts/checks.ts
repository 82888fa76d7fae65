import type { Checks } from "../../common/check";
import { en, pt, t } from "../../common/text";
import { ONE_STAGE, RIM_SPEED, SMALL_PULLEY, WRAP } from "../drives/checks";
import { OUR_LIMIT, inShigley, shigleyTable } from "../sources";
import type { FlatAnalysis } from "./drive";
import type { StripAnalysis } from "./metal-drive";
import { remedyFor } from "./traction";

const FRICTION_BELT_CHECKS = {
  // This is f′ ≤ f, without the logarithm of a difference, which loses digits just at the least width.
  slip: {
    label: t("Safety against slip", "Segurança ao deslizamento"),
    effect: "fails",
    code: "overloaded",
    source: inShigley("§17-2"),
    value: "safetyFactor",
    atLeast: "designFactor",
    says: (_safety, _least, { developedFriction, friction, minWidth }) =>
      t(
        en`The belt slips: it needs a friction of ${developedFriction} and has ${friction}; ${remedyFor(minWidth)}.`,
        pt`A correia desliza: precisa de atrito ${developedFriction} e tem ${friction}; ${remedyFor(minWidth)}.`,
      ),
  },
  smallPulley: { ...SMALL_PULLEY, effect: "fails" },
  wrap: { ...WRAP, effect: "fails" },
} satisfies Checks<FlatAnalysis | StripAnalysis>;

export const FLAT_BELT_CHECKS = {
  ...FRICTION_BELT_CHECKS,
  ratio: { ...ONE_STAGE, effect: "warns" },
  fast: { ...RIM_SPEED, effect: "warns", value: "beltSpeed" },
  twist: {
    label: t("Center distance of a crossed belt", "Entre-centros da correia cruzada"),
    effect: "fails",
    code: "center_range",
    source: OUR_LIMIT,
    value: "center",
    atLeast: "minCenter",
    says: (center, least) =>
      t(
        en`The center distance, ${center} mm, is under the ${least} mm that this belt needs to twist in.`,
        pt`A distância entre centros, ${center} mm, é menor que os ${least} mm que esta correia exige para cruzar.`,
      ),
  },
} satisfies Checks<FlatAnalysis>;

export const METAL_BELT_CHECKS = {
  ...FRICTION_BELT_CHECKS,
  lifeExtrapolated: {
    label: t("Range of the fatigue tests", "Faixa dos ensaios de fadiga"),
    effect: "warns",
    source: shigleyTable("17-6"),
    value: "passes",
    atMost: "maxPasses",
    says: (passes, most) =>
      t(
        en`The life asked, ${passes} passes, is beyond the ${most} that were tested.`,
        pt`A vida pedida, de ${passes} passagens, vai além das ${most} ensaiadas.`,
      ),
  },
} satisfies Checks<StripAnalysis>;
