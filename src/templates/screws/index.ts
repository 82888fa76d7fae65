import type { Template } from "../template";

export const screws: readonly Template[] = [];
