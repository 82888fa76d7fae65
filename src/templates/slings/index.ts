import type { Template } from "../template";
import { slingOffset } from "./offset";
import { slingLift } from "./symmetrical";

export const slings: readonly Template[] = [slingLift, slingOffset];
