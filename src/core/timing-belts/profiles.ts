// Tooth profiles of synchronous belts, and their pulleys. Lengths in mm.
import { lazy } from "../../common/lazy";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isBelow, roundDown, roundUp } from "../../common/tolerance";
import { rollingDiameter } from "../drives/ratio";
import type { Rounding } from "../numerics/ranking";
import { listed, type RowOf } from "../table";
import * as tables from "./tables";

/** No toothed pulley has fewer. */
export const FEWEST_TEETH = 8;

function profileOf(row: RowOf<typeof tables.profiles>) {
  const isInch = !row.profile.endsWith("M");
  return {
    name: row.profile,
    isInch,
    pitch: row.pitch_mm,
    pitchMinusOutside: row.pitch_minus_outside_mm,
    /** Narrowest first. */
    widths: tables.widths().filter(({ profile }) => profile === row.profile),
    /** HTD ratings differ by maker, and are not held. */
    rating: isInch
      ? {
          baseWidth: listed(row.base_width_mm),
          workingTension: listed(row.working_tension_n),
          massPerLength: listed(row.mass_per_length_kg_m),
          maxBeltSpeed: listed(row.max_belt_speed_m_s),
        }
      : undefined,
  };
}

export type Profile = ReturnType<typeof profileOf>;

export const profiles = lazy(() => tables.profiles().map(profileOf));

export function profileNamed(name: string): Profile {
  return listed(profiles().find((profile) => profile.name === name));
}

export const pitchDiameter = ({ pitch }: Profile, teeth: number): number => rollingDiameter(pitch, teeth);

export function outsideDiameter(profile: Profile, teeth: number): number {
  return pitchDiameter(profile, teeth) - profile.pitchMinusOutside;
}

/** A tie goes to the smaller. */
const ROUND = { nearest: (teeth: number) => roundUp(teeth - 0.5), up: roundUp, down: roundDown };

/** The whole number of teeth for a wanted pitch diameter. */
export function teethFor(profile: Profile, diameter: number, rounding: Rounding): number {
  const teeth = ROUND[rounding](diameter / pitchDiameter(profile, 1));
  if (teeth >= FEWEST_TEETH) return teeth;
  const least = pitchDiameter(profile, FEWEST_TEETH);
  throw uncovered(
    t(
      en`the smallest pulley has ${FEWEST_TEETH} teeth, and a pitch diameter of ${least} mm.`,
      pt`a menor polia tem ${FEWEST_TEETH} dentes, e diâmetro primitivo de ${least} mm.`,
    ),
    "profile",
    "pitchDiameter",
  );
}

/** The fewest teeth advised for a small pulley at this speed, in rpm; nothing where the profile is not meant for it. */
export function advisedTeeth({ name }: Profile, speed: number): number | undefined {
  return tables.minTeeth().find((row) => row.profile === name && isBelow(speed, row.below_speed_rpm ?? Infinity))
    ?.min_teeth;
}
