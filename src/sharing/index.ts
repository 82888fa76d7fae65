export { freeze, type FreezeOptions } from "./freeze";
export { REASONS, type LeftCell, type Outcome, type Progress } from "./outcome";
export { repair } from "./repair";
export { restore } from "./restore";
