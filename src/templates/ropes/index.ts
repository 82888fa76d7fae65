import type { Template } from "../template";
import { ropeConstructionLift } from "./construction-lift";
import { ropeCraneSelect } from "./crane-select";
import { ropeMineHoist } from "./mine-hoist";
import { ropeStanding } from "./standing";

export const ropes: readonly Template[] = [ropeStanding, ropeConstructionLift, ropeMineHoist, ropeCraneSelect];
