import { t } from "../../common/text";
import type { Family } from "../family";

export const slings: Family = {
  id: "slings",
  title: t("Slings", "Lingas"),
  introduction: t(""),
  functions: [],
};
