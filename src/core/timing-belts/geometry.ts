// A toothed belt cannot take up an error of length, so all of this is exact. Lengths in mm.
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove, roundDown, roundUp } from "../../common/tolerance";
import { checkApart, exactCenter, exactLength, touchingCenter, wrapAngle, type Pulleys } from "../drives/geometry";
import { isWithin, pickStock, type Rounding } from "../numerics/ranking";
import { pitchLengthOf, stockTeeth, type TimingBelt } from "./belts";
import { pitchDiameter, type Profile } from "./profiles";

export interface ToothCounts {
  readonly smallTeeth: number;
  readonly largeTeeth: number;
}

export interface Layout extends ToothCounts {
  readonly profile: Profile;
  readonly center: number;
}

/** A standard belt may miss the wanted length by this fraction. */
const LENGTH_TOLERANCE = 0.15;

function toothedPulleys(profile: Profile, { smallTeeth, largeTeeth }: ToothCounts): Pulleys {
  if (smallTeeth > largeTeeth) {
    throw impossible(
      t(
        "the small pulley may not have more teeth; swap the two.",
        "a polia menor não pode ter mais dentes; troque as duas.",
      ),
      "smallTeeth",
      "largeTeeth",
    );
  }
  return { smallDiameter: pitchDiameter(profile, smallTeeth), largeDiameter: pitchDiameter(profile, largeTeeth) };
}

/** The pitch length that a center distance needs. */
export function neededLength(layout: Layout): number {
  const pulleys = toothedPulleys(layout.profile, layout);
  checkApart(pulleys, layout.center);
  return exactLength(pulleys, layout.center);
}

/** The stock belt for a layout. Where no list is held, any whole number of teeth is offered. */
export function standardTimingBelt(layout: Layout, rounding: Rounding): TimingBelt {
  const { profile } = layout;
  const length = neededLength(layout);
  const pulleys = toothedPulleys(profile, layout);
  const tooShort = exactLength(pulleys, touchingCenter(pulleys));
  const pitches = length / profile.pitch;
  const offered = stockTeeth(profile) ?? [roundDown(pitches), roundUp(pitches)];
  const belts = offered
    .map((teeth) => ({ profile, teeth }))
    .filter((belt) => isAbove(pitchLengthOf(belt), tooShort) && pitchLengthOf(belt) < Number.MAX_SAFE_INTEGER);
  const belt = pickStock(belts, pitchLengthOf, length, rounding);
  if (belt && isWithin(pitchLengthOf(belt), length, LENGTH_TOLERANCE)) return belt;
  throw uncovered(
    t(
      en`no standard belt that keeps the pulleys apart is within 15 % of the ${length} mm needed.`,
      pt`nenhuma correia padrão que mantenha as polias afastadas fica a até 15 % dos ${length} mm necessários.`,
    ),
    "profile",
    "center",
    "rounding",
  );
}

/** A belt on its pulleys. The whole teeth in mesh on the small one are z₁ θ / 360°, rounded down. */
export function fitBelt(belt: TimingBelt, counts: ToothCounts) {
  const pulleys = toothedPulleys(belt.profile, counts);
  const pitchLength = pitchLengthOf(belt);
  const center = exactCenter(pulleys, pitchLength);
  const wrap = wrapAngle(pulleys, center);
  return { ...pulleys, pitchLength, center, wrapAngle: wrap, teethInMesh: roundDown((counts.smallTeeth * wrap) / 360) };
}
