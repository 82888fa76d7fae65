import { t } from "../../common/text";
import { beltFlatDrive } from "../../functions/flat-belts/drive";
import { sheetOf } from "../sheet-of";

export const flat = sheetOf(beltFlatDrive);

export const PULLEYS = "driver_diameter,driven_diameter";
export const IS_CROSSED = 'layout="crossed"';

export const driverDiameter = (value: number | string) => flat.input("d1", "d₁", value, { name: "driver_diameter" });

export const drivenDiameter = (value: number | string | null) =>
  flat.input("d2", "d₂", value, {
    name: "driven_diameter",
    hint: value === null ? t("Empty: equal pulleys", "Vazio: polias iguais") : undefined,
  });
