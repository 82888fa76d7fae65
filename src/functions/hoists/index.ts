import { t } from "../../common/text";
import { family } from "../family";
import { LIFTING_NOTICE } from "../lifting";
import { hoistLever, hoistPlanetary, hoistWinch, hoistWorm } from "./geared";
import { jackHydraulic, jackRack, jackScrew } from "./jacks";
import { hoistBlock, hoistWeston } from "./tackle";

export const hoists = family({
  id: "hoists",
  title: t("Jacks and hoists", "Macacos e talhas"),
  introduction: t(
    "The effort of hand-driven lifting machines. Each fixes a velocity ratio VR, the travel of the hand over that of the load Q, and an overall efficiency η; the effort is Q/(VR·η). The options lift and speed add the travel, the strokes and the power. Default efficiencies are low estimates, and a self-locking that would rest on a default friction is reported as unknown, since a well-oiled machine may run back.",
    "O esforço de máquinas de elevação manuais. Cada uma define a relação de velocidades VR, o percurso da mão sobre o da carga Q, e o rendimento global η; o esforço é Q/(VR·η). As opções lift e speed acrescentam o percurso, os cursos e a potência. Os rendimentos padrão são estimativas baixas, e um autotravamento que dependeria de um atrito padrão é dado como incerto (unknown), pois a máquina bem lubrificada pode retroceder.",
  ),
  notice: LIFTING_NOTICE,
  functions: [
    jackScrew,
    jackRack,
    jackHydraulic,
    hoistWinch,
    hoistWorm,
    hoistPlanetary,
    hoistWeston,
    hoistLever,
    hoistBlock,
  ],
});
