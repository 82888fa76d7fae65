// Workshop proportions of pulleys. Lengths in mm. Source: CEFET-RJ, Máquinas de Transporte.
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost, isAbove, isBelow } from "../../common/tolerance";
import * as tables from "./tables";

/** The hub, in diameters of the shaft. */
export const HUB = { minDiameter: 1.7, maxDiameter: 2, minLength: 1.5, maxLength: 2 };
export const HIGHEST_CROWN = 4;
export const THICKEST_FLANGE = 4;
export const WIDEST_SINGLE_ROW = 300;
/** The diameters at which the construction changes. */
export const DIAMETERS = { solid: 300, fourArms: 500, sixArms: 1600 };

export interface FlatPulley {
  readonly beltWidth: number;
  readonly shaftDiameter: number;
  readonly diameter: number;
}

export function flatPulley({ beltWidth, shaftDiameter, diameter }: FlatPulley) {
  const maxHubDiameter = HUB.maxDiameter * shaftDiameter;
  if (atMost(diameter, maxHubDiameter)) {
    throw impossible(
      t(
        en`the pulley must be larger than its hub, ${maxHubDiameter} mm.`,
        pt`a polia deve ser maior que seu cubo, de ${maxHubDiameter} mm.`,
      ),
      "shaftDiameter",
      "diameter",
    );
  }
  const faceWidth = 1.1 * beltWidth + 10;
  const minFaceWidth = HUB.minLength * shaftDiameter;
  const crown = tables
    .flatCrown()
    .find((row) => atLeast(faceWidth, row.from_face_mm) && atMost(faceWidth, row.to_face_mm));
  return {
    diameter,
    faceWidth,
    minFaceWidth,
    minHubDiameter: HUB.minDiameter * shaftDiameter,
    maxHubDiameter,
    minHubLength: Math.min(minFaceWidth, faceWidth),
    maxHubLength: Math.min(HUB.maxLength * shaftDiameter, faceWidth),
    crown: crown?.crown_mm,
    minCrown: Math.min(0.01 * faceWidth, HIGHEST_CROWN),
    maxCrown: Math.min(0.05 * faceWidth, HIGHEST_CROWN),
    maxFlangeThickness: THICKEST_FLANGE,
    ...bodyOf(diameter, faceWidth),
  };
}

function bodyOf(diameter: number, faceWidth: number): { construction: string; armRows?: number; arms?: number } {
  if (atMost(diameter, DIAMETERS.solid)) return { construction: "solid" };
  const rim = {
    construction: isBelow(diameter, DIAMETERS.fourArms) ? "arms" : "arms or welded",
    armRows: atMost(faceWidth, WIDEST_SINGLE_ROW) ? 1 : 2,
  };
  if (isAbove(diameter, DIAMETERS.sixArms)) return rim;
  return { ...rim, arms: atMost(diameter, DIAMETERS.fourArms) ? 4 : 6 };
}

/** An outside idler bends the belt backward, so it must be half as large again as the small pulley. */
export function leastIdler(smallDiameter: number, side: "inside" | "outside"): number {
  return side === "inside" ? smallDiameter : 1.5 * smallDiameter;
}
