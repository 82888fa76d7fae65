import { t } from "../../common/text";
import type { Family } from "../family";

export const flatBelts: Family = {
  id: "flat-belts",
  title: t("Flat and metal belts", "Correias planas e metálicas"),
  introduction: t(""),
  functions: [],
};
