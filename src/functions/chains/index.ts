import { t } from "../../common/text";
import type { Family } from "../family";

export const chains: Family = {
  id: "chains",
  title: t("Chains", "Correntes"),
  introduction: t(""),
  functions: [],
};
