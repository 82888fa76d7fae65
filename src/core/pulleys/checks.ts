import type { Checks } from "../../common/check";
import { en, pt, t } from "../../common/text";
import { RIM_SPEED } from "../drives/checks";
import { CEFET } from "../sources";
import { listed } from "../table";
import { DIAMETERS, type flatPulley } from "./proportions";
import type { sizeArms } from "./strength";
import { flatCrown } from "./tables";

export const FLAT_PULLEY_CHECKS = {
  hub: {
    label: t("Face width for the hub", "Largura da face para o cubo"),
    effect: "fails",
    code: "short_hub",
    source: CEFET,
    value: "faceWidth",
    atLeast: "minFaceWidth",
    says: (face, hub) =>
      t(
        en`The face, ${face} mm, is narrower than the ${hub} mm of hub that this shaft needs.`,
        pt`A face, de ${face} mm, é mais estreita que os ${hub} mm de cubo que este eixo pede.`,
      ),
  },
  crown: {
    label: t("Range of the table of crowns", "Alcance da tabela de abaulamentos"),
    effect: "warns",
    code: "crown_not_listed",
    source: CEFET,
    fault: ({ crown }) => {
      const [narrowest, widest] = [listed(flatCrown()[0]).from_face_mm, listed(flatCrown().at(-1)).to_face_mm];
      return (
        crown === undefined &&
        t(
          en`The crown is listed for faces of ${narrowest} to ${widest} mm: choose one within its limits.`,
          pt`O abaulamento é tabelado para faces de ${narrowest} a ${widest} mm: escolha um dentro dos limites.`,
        )
      );
    },
  },
  arms: {
    label: t("Range of the table of arms", "Alcance da tabela de braços"),
    effect: "warns",
    code: "arms_not_listed",
    source: CEFET,
    value: "diameter",
    atMost: DIAMETERS.sixArms,
    says: (_diameter, most) =>
      t(
        en`The number of arms is listed for diameters up to ${most} mm.`,
        pt`O número de braços é tabelado para diâmetros até ${most} mm.`,
      ),
  },
} satisfies Checks<ReturnType<typeof flatPulley>>;

export const ARM_CHECKS = { rimSpeed: { ...RIM_SPEED, effect: "fails" } } satisfies Checks<ReturnType<typeof sizeArms>>;
