import type { Template } from "../template";
import { hoistBlock } from "./block";
import { hoistHand } from "./hand";
import { jackHydraulic, jackRack, jackScrew } from "./jacks";

export const hoists: readonly Template[] = [jackScrew, jackRack, jackHydraulic, hoistHand, hoistBlock];
