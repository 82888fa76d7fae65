import type { Template } from "../template";

export const chains: readonly Template[] = [];
