import { t } from "../../common/text";

export const BEDDING_NOTE = t(
  "A new rope also beds in for good, by 0.125 to 0.5 % of its length with a steel core and 0.25 to 0.75 % otherwise; more under heavy load with many bends. A rope is retired by inspection, to ISO 4309.",
  "Um cabo novo ainda se assenta em definitivo, em 0,125 a 0,5 % do comprimento com alma de aço e 0,25 a 0,75 % nos demais casos; mais sob carga alta com muitas flexões. O descarte se dá por inspeção, pela ISO 4309.",
);

export const TERMINATIONS = t("the rope's end fittings", "os terminais do cabo");
