// A bar, wire or rope of one section. Lengths in mm.
import { GRAVITY } from "../common/constants";

/** A = π d² / 4 */
export const circleArea = (diameter: number): number => (Math.PI * diameter ** 2) / 4;

/** The weight m g l of a bar or rope, in N, for m in kg/m. */
export const ownWeight = (massPerLength: number, length: number): number => (massPerLength * GRAVITY * length) / 1000;
