import { t } from "../../common/text";
import { family } from "../family";
import { SAFETY_NOTICE } from "../lifting";
import { slingOffset, slingSelect, slingTension, slingWll } from "./lifts";

export const slings = family({
  id: "slings",
  title: t("Slings", "Lingas"),
  introduction: t(
    "Leg tensions and working load limits of wire rope and synthetic slings. Every angle is between a leg and the vertical, where American charts measure from the horizontal. A basket hitch hangs on two parts for each sling.",
    "Trações nas pernas e cargas máximas de trabalho de lingas de cabo de aço e de cintas. Todo ângulo é medido entre a perna e a vertical, enquanto as tabelas americanas o medem da horizontal. Em cesto, cada linga forma dois ramais.",
  ),
  notice: t(
    `Wire rope slings reflect EN 13414-1:2003, and synthetic ones the EN 1492 color code. The sling's own tag governs. ${SAFETY_NOTICE.en}`,
    `As lingas de cabo de aço refletem a EN 13414-1:2003, e as cintas, o código de cores da EN 1492. Vale a etiqueta da própria linga. ${SAFETY_NOTICE.pt}`,
  ),
  functions: [slingTension, slingWll, slingSelect, slingOffset],
});
