import type { Template } from "../template";
import { slingLift, slingOffset } from "./lifts";

export const slings: readonly Template[] = [slingLift, slingOffset];
