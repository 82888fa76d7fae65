import type { Template } from "../template";

export const springs: readonly Template[] = [];
