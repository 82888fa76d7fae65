import type { Template } from "../template";
import { craneClassification, craneDinRating } from "./classification";
import { craneOverheadGirder } from "./girder";
import { craneHoist } from "./hoist";
import { craneLoadCases, craneWind } from "./loads";

export const cranes: readonly Template[] = [
  craneDinRating,
  craneClassification,
  craneWind,
  craneLoadCases,
  craneOverheadGirder,
  craneHoist,
];
