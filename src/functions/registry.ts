import type { Declaration } from "../cells";
import type { Family } from "./family";
import { vBelts } from "./v-belts";

export const FAMILIES: readonly Family[] = [vBelts];

export const FUNCTIONS: readonly Declaration[] = FAMILIES.flatMap((family) => family.functions);

const BY_NAME = new Map(FUNCTIONS.map((declaration) => [declaration.name, declaration]));

/** The function of this name, in any letter case. */
export function findFunction(name: string): Declaration | undefined {
  return BY_NAME.get(name.toUpperCase());
}
