import type { Template } from "../template";

export const hoists: readonly Template[] = [];
