import type { Template } from "../template";
import { springCompression } from "./compression";

export const springs: readonly Template[] = [springCompression];
