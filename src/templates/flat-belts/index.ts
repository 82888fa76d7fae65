import type { Template } from "../template";

export const flatBelts: readonly Template[] = [];
