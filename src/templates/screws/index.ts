import type { Template } from "../template";
import { ballScrewAxis } from "./ball-axis";
import { powerScrew } from "./power";

export const screws: readonly Template[] = [ballScrewAxis, powerScrew];
