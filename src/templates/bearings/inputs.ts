import { t, type Text } from "../../common/text";
import { bearingSelect } from "../../functions/bearings/catalog";
import { bearingCheck } from "../../functions/bearings/reports";
import { sheetOf } from "../sheet-of";

export const bearing = sheetOf(bearingCheck);
export const search = sheetOf(bearingSelect);

export const edition = (example = "classic") =>
  bearing.choice("method", example, {
    name: "edition",
    label: bearing.label("edition"),
    hint: t("Take skf2018 for a new design", "Use skf2018 em projetos novos"),
  });

export const series = (example: Text | string) =>
  search.choice("series", example, { hint: t("Such as 62, 63 or deep groove", "Como 62, 63 ou rígido") });

const IN_PLACE = t("Optional; replaces the catalog's", "Opcional; substitui a do catálogo");

/** For a problem that states its own ratings. */
export const GIVEN_RATINGS = [
  bearing.input("c", "C′", null, { name: "given_c", label: bearing.label("c", "C"), hint: IN_PLACE }),
  bearing.input("c0", "C₀′", null, { name: "given_c0", label: bearing.label("c0", "C₀"), hint: IN_PLACE }),
];
