import { t } from "../../common/text";
import type { Family } from "../family";

export const cranes: Family = {
  id: "cranes",
  title: t("Cranes", "Pontes rolantes e guindastes"),
  introduction: t(""),
  functions: [],
};
