import type { Template } from "../template";

export const timingBelts: readonly Template[] = [];
