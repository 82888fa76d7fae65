import type { Template } from "../template";

export const fatigue: readonly Template[] = [];
