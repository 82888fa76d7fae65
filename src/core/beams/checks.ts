import type { Checks } from "../../common/check";
import { en, pt, t } from "../../common/text";
import { OUR_LIMIT, shigleyTable } from "../sources";
import type { BeamFigures } from "./analysis";

/** In a beam shorter than this many heights, shear adds a deflection that counts. */
const SLENDER_SPAN = 10;

export const BEAM_CHECKS = {
  yield: {
    label: t("Yield", "Escoamento"),
    effect: "fails",
    code: "overloaded",
    source: shigleyTable("A-9"),
    value: "maxStress",
    atMost: "yieldStrength",
    says: (maxStress, yieldStrength) =>
      t(
        en`The stress, ${maxStress} MPa, is above the yield strength of ${yieldStrength} MPa.`,
        pt`A tensão, de ${maxStress} MPa, supera o limite de escoamento de ${yieldStrength} MPa.`,
      ),
  },
  shortSpan: {
    label: t("Span over height", "Vão sobre a altura"),
    effect: "warns",
    source: OUR_LIMIT,
    value: "spanRatio",
    atLeast: SLENDER_SPAN,
    says: () =>
      t(
        en`The span is under ${SLENDER_SPAN} heights, so shear adds to this deflection.`,
        pt`O vão tem menos de ${SLENDER_SPAN} alturas, e por isso o cisalhamento aumenta esta flecha.`,
      ),
  },
} satisfies Checks<BeamFigures>;
