// Torsion of a round shaft, θ = T L / (G J) with J = 2 I. Torques in N·m, lengths in mm, moduli in MPa.
// Source: Shigley, section 4-2.
import { degrees, radians } from "../../common/constants";
import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { atLeast } from "../../common/tolerance";
import { diameterOfInertia, roundSection } from "../beams/sections";

/** In MPa. */
export const STEEL_SHEAR_MODULUS = 80_800;

interface Torsion {
  /** Its sign is ignored. */
  readonly torque: number;
  readonly shearModulus: number;
}

/** The twist of a section with I = 1 mm⁴, in rad/mm. */
const unitTwist = ({ torque, shearModulus }: Torsion) => (1000 * Math.abs(torque)) / (2 * shearModulus);

/** In degrees. */
export function twistAngle(shaft: Torsion & Readonly<Record<"length" | "diameter" | "bore", number>>): number {
  const { length, diameter, bore } = shaft;
  if (atLeast(bore, diameter)) {
    throw impossible(
      t("the bore must be below the diameter.", "o furo deve ser menor que o diâmetro."),
      "bore",
      "diameter",
    );
  }
  return degrees((unitTwist(shaft) * length) / roundSection(diameter, bore).inertia);
}

/** The solid diameter that twists by `twistLimit` degrees per meter. */
export function diameterForTwist(shaft: Torsion & { readonly twistLimit: number }): number {
  return diameterOfInertia(unitTwist(shaft) / (radians(shaft.twistLimit) / 1000));
}
