import type { Template } from "../template";

export const cranes: readonly Template[] = [];
