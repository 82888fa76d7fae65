import type { Template } from "../template";
import { vBeltShigley } from "./shigley";

export const vBelts: readonly Template[] = [vBeltShigley];
