import type { Template } from "../template";
import { bearingCombinedLoad } from "./combined-load";
import { bearingDutyCycle } from "./duty-cycle";
import { bearingLife } from "./life";
import { bearingMatchedSet } from "./matched-set";
import { bearingModifiedLife } from "./modified-life";
import { bearingAngularPair, bearingTaperedPair } from "./pairs";
import { bearingSelectCombined, bearingSelectRadial } from "./selection";

export const bearings: readonly Template[] = [
  bearingLife,
  bearingCombinedLoad,
  bearingSelectRadial,
  bearingSelectCombined,
  bearingMatchedSet,
  bearingAngularPair,
  bearingTaperedPair,
  bearingDutyCycle,
  bearingModifiedLife,
];
