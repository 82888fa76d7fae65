import type { Template } from "../template";
import { beamCrosshead } from "./crosshead";

export const beams: readonly Template[] = [beamCrosshead];
