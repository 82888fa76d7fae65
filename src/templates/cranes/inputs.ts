import { craneClassify } from "../../functions/cranes/classification";
import { MOST_YIELD, craneLoadCases } from "../../functions/cranes/stresses";
import { sheetOf } from "../sheet-of";

export const service = sheetOf(craneClassify);
export const point = sheetOf(craneLoadCases);

export const hoistingInputs = [
  service.input("hoist_speed", "vL", 0.1),
  service.choice("method", "overhead", { only: ["overhead", "gantry", "jib"] }),
];

export const steelInputs = (yieldStrength: number, ultimateStrength: number) => [
  point.input("yield_strength", "σe", yieldStrength, { max: MOST_YIELD }),
  point.input("ultimate_strength", "σr", ultimateStrength),
];
