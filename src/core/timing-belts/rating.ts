// The rated power of inch-pitch synchronous belts. Source: GB/T 11362.
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { centrifugalTension } from "../drives/belt-equation";
import { powerOfForce, rimSpeed } from "../drives/power";
import { pitchDiameter, type Profile } from "./profiles";

/** With this many teeth in mesh a belt has its whole rating. */
export const FULL_MESH = 6;

export interface RatingDuty {
  readonly profile: Profile;
  /** Of the small pulley, in rpm. */
  readonly speed: number;
  readonly smallTeeth: number;
  readonly teethInMesh: number;
}

/** Kz = 1 − 0.2 (6 − zm), held between 0 and 1. */
export function meshFactor(teethInMesh: number): number {
  return Math.min(Math.max(1 - 0.2 * (FULL_MESH - teethInMesh), 0), 1);
}

/**
 * Pr = (Kz min(w, w^1.14) Ta − w m v²) v, in kW, where w is the width over the base width. Above the base width the
 * rating grows in proportion, which is less than the standard allows.
 */
export function timingRating({ profile, speed, smallTeeth, teethInMesh }: RatingDuty, width: number): number {
  if (!profile.rating) {
    throw uncovered(
      t(
        "HTD ratings differ by maker and are not held; give the maker's to BELT_TIMING_DRIVE, as the option rated_power.",
        "as potências HTD variam com o fabricante e não são tabeladas; informe a do fabricante em BELT_TIMING_DRIVE, na opção rated_power.",
      ),
      "profile",
    );
  }
  const { baseWidth, workingTension, massPerLength, maxBeltSpeed } = profile.rating;
  const beltSpeed = rimSpeed(pitchDiameter(profile, smallTeeth), speed);
  if (isAbove(beltSpeed, maxBeltSpeed)) {
    throw uncovered(
      t(
        en`the belt runs at ${beltSpeed} m/s, and this profile is rated up to ${maxBeltSpeed} m/s.`,
        pt`a correia corre a ${beltSpeed} m/s, e este perfil é tabelado até ${maxBeltSpeed} m/s.`,
      ),
      "speed",
      "smallTeeth",
    );
  }
  const w = width / baseWidth;
  const allowable = meshFactor(teethInMesh) * Math.min(w, w ** 1.14) * workingTension;
  const centrifugal = centrifugalTension(w * massPerLength, beltSpeed);
  if (isAbove(allowable, centrifugal)) return powerOfForce(allowable - centrifugal, beltSpeed);
  throw uncovered(
    t(
      en`with ${teethInMesh} teeth in mesh at ${beltSpeed} m/s this belt carries no power; it needs more teeth in mesh, more width or less speed.`,
      pt`com ${teethInMesh} dentes engrenados a ${beltSpeed} m/s esta correia não transmite potência; precisa de mais dentes engrenados, mais largura ou menos velocidade.`,
    ),
    "speed",
    "smallTeeth",
    "width",
  );
}
