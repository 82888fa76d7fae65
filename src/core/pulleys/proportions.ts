// Workshop proportions of pulleys. Lengths in mm. Source: CEFET-RJ, Máquinas de Transporte.
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost, isAbove, isBelow } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import { listed } from "../table";
import * as tables from "./tables";

const HIGHEST_CROWN = 4;
const THICKEST_FLANGE = 4;
const WIDEST_SINGLE_ROW = 300;
/** The diameters at which the construction changes. */
const DIAMETERS = { solid: 300, fourArms: 500, sixArms: 1600 };

export interface FlatPulley {
  readonly beltWidth: number;
  readonly shaftDiameter: number;
  readonly diameter: number;
}

export function flatPulley({ beltWidth, shaftDiameter, diameter }: FlatPulley) {
  const maxHubDiameter = 2 * shaftDiameter;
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
  const shortestHub = 1.5 * shaftDiameter;
  const crown = tables
    .flatCrown()
    .find((row) => atLeast(faceWidth, row.from_face_mm) && atMost(faceWidth, row.to_face_mm));
  const [narrowest, widest] = [
    listed(tables.flatCrown()[0]).from_face_mm,
    listed(tables.flatCrown().at(-1)).to_face_mm,
  ];
  return {
    faceWidth,
    minHubDiameter: 1.7 * shaftDiameter,
    maxHubDiameter,
    minHubLength: Math.min(shortestHub, faceWidth),
    maxHubLength: Math.min(2 * shaftDiameter, faceWidth),
    crown: crown?.crown_mm,
    minCrown: Math.min(0.01 * faceWidth, HIGHEST_CROWN),
    maxCrown: Math.min(0.05 * faceWidth, HIGHEST_CROWN),
    maxFlangeThickness: THICKEST_FLANGE,
    ...bodyOf(diameter, faceWidth),
    warnings: warnings({
      short_hub:
        isBelow(faceWidth, shortestHub) &&
        t(
          en`The face, ${faceWidth} mm, is narrower than the ${shortestHub} mm of hub that this shaft needs.`,
          pt`A face, de ${faceWidth} mm, é mais estreita que os ${shortestHub} mm de cubo que este eixo pede.`,
        ),
      crown_not_listed:
        !crown &&
        t(
          en`The crown is listed for faces of ${narrowest} to ${widest} mm: choose one within its limits.`,
          pt`O abaulamento é tabelado para faces de ${narrowest} a ${widest} mm: escolha um dentro dos limites.`,
        ),
      arms_not_listed:
        isAbove(diameter, DIAMETERS.sixArms) &&
        t(
          en`The number of arms is listed for diameters up to ${DIAMETERS.sixArms} mm.`,
          pt`O número de braços é tabelado para diâmetros até ${DIAMETERS.sixArms} mm.`,
        ),
    }),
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
