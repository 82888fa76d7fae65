import { t } from "../../common/text";
import { family, withoutRoundingNoise } from "../family";
import { springCheck } from "./check";
import { springDesign } from "./design";
import { springRate, springStress, springWire } from "./equations";

export const springs = family({
  id: "springs",
  title: t("Springs", "Molas"),
  introduction: t(
    "Helical compression springs of round wire, by Shigley. d is the wire diameter, D the mean coil diameter and C = D/d the index.",
    "Molas helicoidais de compressão de arame redondo, pelo Shigley. d é o diâmetro do arame, D o diâmetro médio das espiras e C = D/d o índice.",
  ),
  functions: withoutRoundingNoise([springWire, springRate, springStress, springCheck, springDesign]),
});
