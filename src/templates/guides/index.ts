import type { Template } from "../template";

export const guides: readonly Template[] = [];
