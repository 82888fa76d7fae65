import type { Template } from "../template";

export const slings: readonly Template[] = [];
