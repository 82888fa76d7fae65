import { t } from "../../common/text";
import { family } from "../family";
import { beltVCapacity, beltVCount, beltVDrive, beltVLife, beltVRating } from "./drive";
import { beltVDutyFactor, beltVLengthFactor, beltVRelativeLife, beltVServiceFactor, beltVWrapFactor } from "./factors";
import { beltVBelts, beltVCenter, beltVPitchLength, beltVSection, beltVStandard } from "./lengths";
import { beltVSelect } from "./selection";

export const vBelts = family({
  id: "v-belts",
  title: t("V-belts", "Correias em V"),
  introduction: t(
    "Open drives with classical belts (A to E) and narrow belts (3V, 5V, 8V). Diameters are pitch diameters. The method shigley is the most cautious, often 25 to 50 % below the catalogs; gates gives the highest ratings, so the fewest belts and the shortest life.",
    "Transmissões abertas com correias trapezoidais clássicas (A a E) e estreitas (3V, 5V, 8V). Os diâmetros são primitivos. O método shigley é o mais cauteloso, em geral 25 a 50 % abaixo dos catálogos; gates dá as maiores potências, logo menos correias e a menor vida.",
  ),
  functions: [
    beltVCount,
    beltVLife,
    beltVDrive,
    beltVCapacity,
    beltVSelect,
    beltVRating,
    beltVWrapFactor,
    beltVLengthFactor,
    beltVServiceFactor,
    beltVDutyFactor,
    beltVRelativeLife,
    beltVPitchLength,
    beltVCenter,
    beltVStandard,
    beltVBelts,
    beltVSection,
  ],
});
