import { t } from "../../common/text";
import type { Family } from "../family";

export const screws: Family = {
  id: "screws",
  title: t("Ball and power screws", "Fusos de esferas e de potência"),
  introduction: t(""),
  functions: [],
};
