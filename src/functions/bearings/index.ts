import { t } from "../../common/text";
import type { Family } from "../family";

export const bearings: Family = {
  id: "bearings",
  title: t("Rolling bearings", "Rolamentos"),
  introduction: t(""),
  functions: [],
};
