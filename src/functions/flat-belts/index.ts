import { t } from "../../common/text";
import { family } from "../family";
import {
  beltCenter,
  beltLength,
  beltPower,
  beltRelativeLife,
  beltSpeed,
  beltTensionRatio,
  beltTensions,
  beltWrap,
} from "./any-belt";
import { beltFlatDrive, beltFlatSelect, beltFlatWidth } from "./drive";
import {
  beltMetalData,
  beltMetalDrive,
  beltMetalLife,
  beltMetalSelect,
  beltMetalStrength,
  beltMetalWidth,
} from "./metal";
import { beltFlatCp, beltFlatCrown, beltFlatCv, beltFlatData } from "./tables";

export const flatBelts = family({
  id: "flat-belts",
  title: t("Flat and metal belts", "Correias planas e metálicas"),
  introduction: t(
    "Geometry and tensions of any belt on two pulleys, and the design of leather, polyamide, urethane and metal belts. d1 is the driving pulley and d2 the driven one; either may be the larger. In the equations d is the smaller, D the larger, C the center distance, and angles are in radians.",
    "Geometria e trações de qualquer correia em duas polias, e o projeto de correias de couro, poliamida, uretano e metálicas. d1 é a polia motora e d2 a movida; qualquer uma pode ser a maior. Nas equações d é a menor, D a maior, C a distância entre centros, e os ângulos estão em radianos.",
  ),
  functions: [
    beltLength,
    beltCenter,
    beltWrap,
    beltSpeed,
    beltTensionRatio,
    beltTensions,
    beltPower,
    beltRelativeLife,
    beltFlatData,
    beltFlatCp,
    beltFlatCv,
    beltFlatCrown,
    beltFlatDrive,
    beltFlatWidth,
    beltFlatSelect,
    beltMetalData,
    beltMetalStrength,
    beltMetalLife,
    beltMetalDrive,
    beltMetalWidth,
    beltMetalSelect,
  ],
});
