// The statics of a sling's legs. Every angle β is between a leg and the vertical, in degrees.
import { degrees, radians } from "../../common/constants";
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove, isBelow } from "../../common/tolerance";

export const EDITION = "EN 13414-1:2003";

export const WIDEST_ANGLE = 60;
export const MOST_PARTS = 4;
/** A rigid load may hang on just two legs; the standards rate a symmetrical lift on three. */
export const BEARING_LEGS = { usual: 2, most: 3 };
/** A bare angle under this is likelier an empty cell, or radians. */
export const LEAST_BARE_ANGLE = 2;

export interface LegAngle {
  readonly beta: number;
  readonly hasUnit: boolean;
}

/** The number b of legs that are counted on, of the `parts` that the load hangs on. Unsound rigging is refused. */
export function bearingLegsOf(parts: number, { beta, hasUnit }: LegAngle, given: number | undefined): number {
  if (parts > MOST_PARTS) {
    throw impossible(
      t(
        "a load may hang on 4 parts at most, and a basket counts as two.",
        "a carga pode ficar em até 4 ramais, e um cesto conta como dois.",
      ),
      "hitch",
      "legs",
    );
  }
  if (parts === 1 && beta > 0) {
    throw impossible(
      t(
        "a single leg hangs straight, so its angle from the vertical is 0.",
        "uma perna única fica a prumo, logo seu ângulo com a vertical é 0.",
      ),
      "legs",
      "angle",
    );
  }
  if (parts > 1 && !hasUnit && isBelow(beta, LEAST_BARE_ANGLE)) {
    throw impossible(
      t(
        `so small a number may be an empty cell, or radians; write its unit, as in "0°".`,
        `um número tão pequeno pode ser célula vazia ou radianos; escreva a unidade, como em "0°".`,
      ),
      "angle",
    );
  }
  const most = Math.min(parts, BEARING_LEGS.most);
  if (given !== undefined && given > most) {
    throw impossible(
      t(en`count on ${most} at most in this lift.`, pt`conte com no máximo ${most} neste içamento.`),
      "legs",
      "bearingLegs",
    );
  }
  if (isAbove(beta, WIDEST_ANGLE)) {
    throw uncovered(
      t(
        en`slings are rated up to ${WIDEST_ANGLE}° from the vertical; use longer legs or a spreader beam.`,
        pt`lingas só têm capacidade definida até ${WIDEST_ANGLE}° com a vertical; use pernas mais longas ou um balancim.`,
      ),
      "angle",
    );
  }
  return given ?? Math.min(parts, BEARING_LEGS.usual);
}

/** T = W / (b cos β) */
export function legTension(load: number, legs: number, angle: LegAngle, bearingLegs: number | undefined): number {
  return load / (bearingLegsOf(legs, angle, bearingLegs) * Math.cos(radians(angle.beta)));
}

/** Two legs to points on one level, x₁ and x₂ to either side of the center of gravity, under a hook at `height`. */
export function offsetLift(load: number, x1: number, x2: number, height: number) {
  function leg(x: number, otherX: number) {
    const vertical = (load * otherX) / (x + otherX);
    const length = Math.hypot(x, height);
    return [vertical, length, degrees(Math.atan(x / height)), (vertical * length) / height] as const;
  }
  const [vertical_1, length_1, angle_1, tension_1] = leg(x1, x2);
  const [vertical_2, length_2, angle_2, tension_2] = leg(x2, x1);
  return {
    vertical_1,
    length_1,
    angle_1,
    tension_1,
    vertical_2,
    length_2,
    angle_2,
    tension_2,
    horizontal: (vertical_1 * x1) / height,
    widestAngle: Math.max(angle_1, angle_2),
    edition: EDITION,
  };
}
