import { t } from "../../common/text";

export const BEDDING_NOTE = t(
  "A new rope also beds in for good, by roughly 2 to 4 % of its length. A rope is retired by inspection, to ISO 4309.",
  "Um cabo novo ainda se assenta em definitivo, em cerca de 2 a 4 % do comprimento. O descarte se dá por inspeção, pela ISO 4309.",
);
