import { t, type Text } from "../../common/text";
import {
  arc,
  circle,
  dimension,
  drawing,
  lettering,
  line,
  polar,
  type Drawing,
  type Point,
  type Shape,
} from "../figures";

export interface DriveSketch {
  /** Formulas for the diameters of the left and the right wheel, and the distance between them. */
  readonly left: string;
  readonly right: string;
  readonly center: string;
  /** A formula that is true for a crossed belt. */
  readonly isCrossed?: string;
  readonly letters?: readonly [left: string, right: string];
  /** For wheels that may be drawn too small to hold their letters. */
  readonly hasLettersAbove?: boolean;
}

export const TO_SCALE = t("The drive, to scale", "A transmissão, em escala");
export const OPEN_DRIVE = { left: "small_diameter", right: "large_diameter", center: "center" };

/** Where the belt leaves each wheel on the upper side of the left one, and on the lower. */
export function tangents({ left, right, center, isCrossed = "FALSE" }: DriveSketch) {
  const far = isCrossed === "FALSE" ? `(${right})/2` : `IF(${isCrossed},-1,1)*(${right})/2`;
  const angle = `(90+DEGREES(ASIN((${far}-(${left})/2)/(${center}))))`;
  const span = (side: string): [Point, Point] => [
    polar([0, 0], `(${left})/2`, side + angle),
    polar([center, 0], far, side + angle),
  ];
  return { angle, far, upper: span(""), lower: span("-") };
}

/** Two wheels and their belt or chain, to scale, with the left one at the origin. */
export function driveDrawing(
  title: Text,
  sketch: DriveSketch,
  extras: readonly (Shape | readonly Shape[])[] = [],
): Drawing {
  const { left, right, center, isCrossed = "FALSE", letters = ["d", "D"] } = sketch;
  const { angle, far, upper, lower } = tangents(sketch);
  const [hub, farHub]: [Point, Point] = [
    [0, 0],
    [center, 0],
  ];
  const below = `-0.6*MAX(${left},${right})`;
  const across = (at: Point, diameter: string, letter: string) =>
    sketch.hasLettersAbove
      ? lettering(polar(at, `0.6*(${diameter})`, 90), `Ø ${letter}`, "top")
      : dimension(polar(at, `(${diameter})/2`, 235), polar(at, `(${diameter})/2`, 55), letter, "right");
  return drawing(title, [
    line("center", [`-0.6*(${left})`, 0], [`${center}+0.6*(${right})`, 0]),
    line("center", [0, `0.6*(${left})`], [0, below]),
    line("center", [center, `0.6*(${right})`], [center, below]),
    circle("part", hub, `(${left})/2`),
    circle("part", farHub, `(${right})/2`),
    arc("accent", hub, `(${left})/2`, angle, `360-${angle}`),
    arc("accent", farHub, far, angle, isCrossed === "FALSE" ? `-${angle}` : `IF(${isCrossed},360,0)-${angle}`),
    line("accent", ...upper),
    line("accent", ...lower),
    across(hub, left, letters[0]),
    across(farHub, right, letters[1]),
    dimension([0, below], [center, below], "C", "bottom"),
    arc("thin", hub, `0.6*(${left})`, angle, `360-${angle}`),
    lettering([`-0.6*(${left})`, 0], "θ", "left"),
    ...extras,
  ]);
}
