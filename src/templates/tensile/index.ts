import type { Template } from "../template";

export const tensile: readonly Template[] = [];
