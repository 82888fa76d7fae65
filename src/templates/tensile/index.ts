import type { Template } from "../template";
import { tensileTest } from "./tensile-test";

export const tensile: readonly Template[] = [tensileTest];
