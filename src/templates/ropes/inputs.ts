import { t } from "../../common/text";
import { SHORTEST_ROPE } from "../../functions/ropes/arguments";
import { ropeHoist } from "../../functions/ropes/hoist";
import { sheetOf } from "../sheet-of";

export const hoist = sheetOf(ropeHoist);

export const length = (example: string) => hoist.input("length", "l", example, { min: SHORTEST_ROPE });
export const minFatigueSafety = hoist.input("min_fatigue_safety", "nf,min", 1.5);

export const LEAST_ALLOWED = t("Least allowed", "Mínimo admitido");
