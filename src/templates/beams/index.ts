import type { Template } from "../template";

export const beams: readonly Template[] = [];
