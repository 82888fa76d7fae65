import type { Template } from "../template";
import { pulleyArms } from "./arms";
import { pulleyCone } from "./cone";
import { pulleyFlat } from "./flat";
import { pulleyVGroove } from "./v-groove";

export const pulleys: readonly Template[] = [pulleyArms, pulleyFlat, pulleyVGroove, pulleyCone];
