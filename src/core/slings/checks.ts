import type { Checks } from "../../common/check";
import { en, pt, same, t } from "../../common/text";
import { EDITION, WIDEST_ANGLE, type offsetLift } from "./legs";
import { NARROW_ANGLE, type selectSling } from "./rating";

const STANDARD = same(EDITION);

export const SLING_CHECKS = {
  tagGoverns: {
    label: t("The sling's tag", "Etiqueta da linga"),
    effect: "warns",
    source: STANDARD,
    fault: () =>
      t(
        "The sling's own tag governs, and sharp edges need protection.",
        "Vale a etiqueta da própria linga, e cantos vivos exigem proteção.",
      ),
  },
  wideAngle: {
    label: t("Angle of the legs", "Ângulo das pernas"),
    effect: "warns",
    source: STANDARD,
    value: "angle",
    atMost: NARROW_ANGLE,
    says: () =>
      t(
        en`The legs are over ${NARROW_ANGLE}° from the vertical: they squeeze the load hard and may slip.`,
        pt`As pernas passam de ${NARROW_ANGLE}° com a vertical: comprimem muito a carga e podem escorregar.`,
      ),
  },
  steelCore: {
    label: t("Core of the rope", "Alma do cabo"),
    effect: "warns",
    source: STANDARD,
    fault: ({ isWireRope }) =>
      isWireRope &&
      t(
        "The ratings are for a steel core and ferrule eyes, at a factor of 5; CEFET-RJ recommends 6.",
        "As capacidades valem para alma de aço e olhais com presilha, com fator 5; o CEFET-RJ recomenda 6.",
      ),
  },
} satisfies Checks<ReturnType<typeof selectSling>>;

export const OFFSET_CHECKS = {
  angle: {
    label: t("Angle of the flatter leg", "Ângulo da perna mais aberta"),
    effect: "fails",
    code: "flat_leg",
    source: STANDARD,
    value: "widestAngle",
    atMost: WIDEST_ANGLE,
    says: (widest) =>
      t(
        en`A leg is ${widest}° from the vertical, and slings are rated up to ${WIDEST_ANGLE}°: raise the hook.`,
        pt`Uma perna fica a ${widest}° da vertical, e lingas só têm capacidade definida até ${WIDEST_ANGLE}°: eleve o gancho.`,
      ),
  },
} satisfies Checks<ReturnType<typeof offsetLift>>;
