import type { Template } from "../template";

export const shafts: readonly Template[] = [];
