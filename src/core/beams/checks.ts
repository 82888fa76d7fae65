import type { Checks } from "../../common/check";
import { en, pt, t } from "../../common/text";
import { notChecked } from "../not-checked";
import { OUR_LIMIT, shigleyTable } from "../sources";
import type { BeamFigures } from "./analysis";

/** In a beam shorter than this many heights, shear adds a deflection that counts. */
const SLENDER_SPAN = 10;

export const LATERAL_BUCKLING = {
  label: t("Lateral buckling", "Flambagem lateral"),
  effect: "fails",
  code: "lateral_buckling",
  source: OUR_LIMIT,
  value: "bucklingSafety",
  atLeast: 1.5,
  says: (safety: number, least: number) =>
    t(
      en`The factor against lateral buckling, ${safety}, is under ${least}: use a wider section.`,
      pt`O fator de segurança à flambagem lateral, ${safety}, é menor que ${least}: use uma seção mais larga.`,
    ),
} as const;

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
  buckling: LATERAL_BUCKLING,
  notChecked: notChecked(
    ({ bucklingSafety, yieldStrength }: BeamFigures) =>
      bucklingSafety !== undefined &&
      yieldStrength === undefined &&
      t("yield, without the option yield_strength", "escoamento, sem a opção yield_strength"),
  ),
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
