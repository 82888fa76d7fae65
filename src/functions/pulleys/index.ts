import { t } from "../../common/text";
import { family } from "../family";
import { pulleyBackGear, pulleyCone, pulleyConeSpeeds } from "./cones";
import { pulleyDiameter, pulleyFlat, pulleyIdler, pulleyVGroove } from "./sizes";
import { pulleyArm, pulleyShaftDiameter } from "./strength";

export const pulleys = family({
  id: "pulleys",
  title: t("Pulleys", "Polias"),
  introduction: t(
    "Diameters, proportions, grooves and arms of pulleys, and stepped cones with their back gears. In rounding to the nearest standard size, a tie goes to the smaller.",
    "Diâmetros, proporções, canais e braços de polias, e polias escalonadas com seus redutores de engrenagens. No arredondamento para o tamanho padrão mais próximo, o empate fica com o menor.",
  ),
  functions: [
    pulleyDiameter,
    pulleyFlat,
    pulleyVGroove,
    pulleyIdler,
    pulleyArm,
    pulleyShaftDiameter,
    pulleyCone,
    pulleyConeSpeeds,
    pulleyBackGear,
  ],
});
