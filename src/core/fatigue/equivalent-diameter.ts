import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isBelow } from "../../common/tolerance";
import { neededDimension } from "../needed-dimension";

export interface StressedSection {
  readonly section: "rotating" | "round" | "rectangle" | "i beam" | "i beam weak" | "area";
  /** A diameter or a width, in mm; for `area`, A95 itself, in mm². */
  readonly size: number;
  readonly height?: number;
  /** Thickness of a flange, in mm. */
  readonly flange?: number;
}

/**
 * The diameter, in mm, of the rotating round section that has as much area stressed above 95 % of the peak:
 *
 *     d = √(A95 / 0.0766)
 *
 * Source: Norton, chapter 6; Shigley, table 6-3.
 */
export function equivalentDiameter(shape: StressedSection): number {
  return shape.section === "rotating" ? shape.size : Math.sqrt(stressedArea(shape) / 0.0766);
}

function stressedArea({ section, size, height, flange }: StressedSection): number {
  if (section === "area") return size;
  if (section === "round") return 0.010462 * size ** 2;
  if (section === "i beam weak") return 0.1 * size * neededDimension(flange, "flange");
  const depth = neededDimension(height, "height");
  if (section === "i beam") checkFlange(neededDimension(flange, "flange"), depth);
  return 0.05 * size * depth;
}

/** An I-beam counts as a rectangle while its highly stressed bands lie inside the flanges. */
function checkFlange(flange: number, height: number): void {
  const least = 0.025 * height;
  if (!isBelow(flange, least)) return;
  throw uncovered(
    t(
      en`the formula needs a flange of at least 0.025 of the height, ${least} mm.`,
      pt`a fórmula exige aba de ao menos 0,025 da altura, ${least} mm.`,
    ),
    "flange",
  );
}
