import { t } from "../../common/text";
import { family, withoutRoundingNoise } from "../family";
import { guideBushing, guideLife, guideSelect } from "./bushings";

export const guides = family({
  id: "guides",
  title: t("Linear guides", "Guias lineares"),
  introduction: t(
    "Linear ball bushings on round shafts. A bushing carries only side load, and the load is always that on one bushing. The service factor is THK's load factor fw, as for ball screws.",
    "Rolamentos lineares de esferas em eixos cilíndricos. Eles só suportam carga lateral, e a carga é sempre a de um rolamento. O fator de serviço é o fator de carga fw da THK, como nos fusos de esferas.",
  ),
  functions: withoutRoundingNoise([guideBushing, guideLife, guideSelect]),
});
