import type { Template } from "../template";
import { vBeltGoodyear, vBeltMelconian } from "./catalogs";
import { vBeltSelect } from "./selection";
import { vBeltFromCenter, vBeltShigley } from "./shigley";

export const vBelts: readonly Template[] = [vBeltShigley, vBeltFromCenter, vBeltGoodyear, vBeltMelconian, vBeltSelect];
