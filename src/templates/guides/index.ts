import type { Template } from "../template";
import { linearGuide } from "./linear-guide";

export const guides: readonly Template[] = [linearGuide];
