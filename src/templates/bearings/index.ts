import type { Template } from "../template";

export const bearings: readonly Template[] = [];
