import type { Template } from "../template";
import { chainCheck, chainDesign } from "./drives";
import { chainRating } from "./rating";
import { weldedChain } from "./welded";

export const chains: readonly Template[] = [chainCheck, chainRating, chainDesign, weldedChain];
