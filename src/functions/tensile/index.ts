import { t } from "../../common/text";
import { family, withoutRoundingNoise } from "../family";
import { tensileCurve, tensilePropertiesReport, tensileSpecimen } from "./tensile";

export const tensile = family({
  id: "tensile",
  title: t("Tensile tests", "Ensaios de tração"),
  introduction: t(
    "Test pieces, and the reduction of a measured record. A record is two columns, force and extension, in time order. It may have a header and small negative readings; rows of two zeros at its end are dropped.",
    "Corpos de prova, e o tratamento de um registro medido. O registro tem duas colunas, força e alongamento, em ordem de tempo. Pode ter cabeçalho e pequenas leituras negativas; linhas com dois zeros no final são descartadas.",
  ),
  functions: withoutRoundingNoise([tensileSpecimen, tensileCurve, tensilePropertiesReport]),
});
