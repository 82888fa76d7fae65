import type { Template } from "../template";

export const ropes: readonly Template[] = [];
