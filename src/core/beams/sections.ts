// Cross-sections in bending. Lengths in mm; the height lies along the load. Source: Shigley, table A-18.
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast } from "../../common/tolerance";
import { circleArea } from "../bar";
import { neededDimension } from "../needed-dimension";

export interface SectionProperties {
  /** In mm². */
  readonly area: number;
  /** Second moment of area I, in mm⁴. The polar moment of a round section is twice this. */
  readonly inertia: number;
  /** W = 2 I / h, in mm³. */
  readonly sectionModulus: number;
}

function symmetric(area: number, inertia: number, height: number): SectionProperties {
  return { area, inertia, sectionModulus: (2 * inertia) / height };
}

/** A round bar, or a tube with this bore: I = π (d⁴ − dᵢ⁴) / 64. */
export function roundSection(diameter: number, bore = 0): SectionProperties {
  return symmetric(circleArea(diameter) - circleArea(bore), (Math.PI * (diameter ** 4 - bore ** 4)) / 64, diameter);
}

/** The diameter of the round bar that has this second moment. */
export function diameterOfInertia(inertia: number): number {
  return (inertia / roundSection(1).inertia) ** (1 / 4);
}

/** A rectangle, or a box with sharp corners round this hole: I = (b h³ − bᵢ hᵢ³) / 12. */
export function rectangularSection(height: number, width: number, holeHeight = 0, holeWidth = 0): SectionProperties {
  const inertia = (width * height ** 3 - holeWidth * holeHeight ** 3) / 12;
  return symmetric(width * height - holeWidth * holeHeight, inertia, height);
}

export interface Section {
  readonly shape: "round" | "tube" | "rectangle" | "box";
  /** The outside diameter of a round or a tube. */
  readonly height: number;
  readonly width?: number;
  readonly wall?: number;
}

/** A size that the shape does not need is ignored. */
export function sectionProperties(section: Section): SectionProperties {
  const { shape, height } = section;
  if (shape === "round") return roundSection(height);
  if (shape === "tube") return roundSection(height, hole(section, height));
  const width = neededDimension(section.width, "width");
  if (shape === "rectangle") return rectangularSection(height, width);
  return rectangularSection(height, width, hole(section, height), hole(section, width));
}

/** What two walls leave of an outside size. */
function hole(section: Section, outside: number): number {
  const wall = neededDimension(section.wall, "wall");
  if (!atLeast(2 * wall, outside)) return outside - 2 * wall;
  throw impossible(
    t(
      en`it would close the hole; it must be below ${outside / 2} mm.`,
      pt`ela fecharia o furo; deve ser menor que ${outside / 2} mm.`,
    ),
    "wall",
  );
}
