import type { Template } from "../template";

export const pulleys: readonly Template[] = [];
