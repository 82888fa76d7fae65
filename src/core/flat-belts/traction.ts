// What a belt can pull by friction. Forces in N, lengths in mm, angles in degrees. Source: Shigley, section 17-2.
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost } from "../../common/tolerance";
import * as equation from "../drives/belt-equation";
import { forceOfPower, powerOfForce, rimSpeed, rimTorque } from "../drives/power";

export interface Transmission {
  readonly power: number;
  /** The speed and diameter of one and the same pulley. */
  readonly speed: number;
  readonly diameter: number;
  readonly wrapAngle: number;
  readonly friction: number;
  readonly massPerLength: number;
  readonly grooveAngle: number;
}

/** e = exp(f θ / sin(φ/2)), in a groove of whole angle φ. */
export function slipRatio(grip: Pick<Transmission, "friction" | "wrapAngle" | "grooveAngle">): number {
  return equation.tensionRatio(equation.wedgedFriction(grip.friction, grip.grooveAngle), grip.wrapAngle);
}

/** The least tensions that carry a power, with the belt about to slip. */
export function leastTensions(transmission: Transmission) {
  const { power, speed, diameter, wrapAngle, massPerLength } = transmission;
  const beltSpeed = rimSpeed(diameter, speed);
  const netTension = forceOfPower(power, beltSpeed);
  const tensionRatio = slipRatio(transmission);
  const centrifugalTension = equation.centrifugalTension(massPerLength, beltSpeed);
  const tightTension = equation.leastTightTension(netTension, tensionRatio, centrifugalTension);
  const spans = equation.spanTensions(tightTension, netTension, centrifugalTension);
  return {
    ...spans,
    beltSpeed,
    torque: rimTorque(netTension, diameter),
    netTension,
    tensionRatio,
    centrifugalTension,
    shaftLoad: equation.shaftLoad(spans, wrapAngle),
  };
}

/** The most power that a greatest tension carries: P = (F₁ − Fc)(1 − 1/e) v. */
export function greatestPower(belt: Omit<Transmission, "power"> & { readonly tightTension: number }): number {
  const beltSpeed = rimSpeed(belt.diameter, belt.speed);
  const centrifugal = equation.centrifugalTension(belt.massPerLength, beltSpeed);
  if (atMost(belt.tightTension, centrifugal)) {
    throw uncovered(
      t(
        en`the centrifugal tension, ${centrifugal} N, takes all that this belt can bear.`,
        pt`a tração centrífuga, ${centrifugal} N, consome tudo o que esta correia suporta.`,
      ),
      "tightTension",
      "speed",
      "massPerLength",
    );
  }
  return powerOfForce(equation.greatestNetTension(belt.tightTension, slipRatio(belt), centrifugal), beltSpeed);
}

interface Demand {
  readonly netTension: number;
  readonly wrapAngle: number;
  readonly tensionRatio: number;
}

/** b = ΔF/a · e/(e − 1), where a is the tension per width that is left for pulling, in N/mm. */
export function leastWidth({ netTension, tensionRatio }: Demand, usableTensionPerWidth: number): number {
  return equation.leastTightTension(netTension, tensionRatio, 0) / usableTensionPerWidth;
}

interface TensionedBelt {
  readonly tightTension: number;
  readonly centrifugalTension: number;
  /** Of the section, in mm². */
  readonly area: number;
  /** Nothing for a belt of fixed section. */
  readonly minWidth: number | undefined;
}

/** A belt whose tight span is at its allowable tension, under a load. */
export function traction({ netTension, wrapAngle, tensionRatio }: Demand, belt: TensionedBelt) {
  const { tightTension, centrifugalTension, area, minWidth } = belt;
  if (atMost(tightTension, netTension + centrifugalTension)) {
    const remedy = remedyFor(minWidth);
    throw uncovered(
      t(
        en`the belt cannot pull this load, for its slack span would hang loose; ${remedy}.`,
        pt`a correia não puxa esta carga, pois o ramo frouxo ficaria solto; ${remedy}.`,
      ),
      ...(minWidth === undefined ? ["belt", "power"] : ["width"]),
    );
  }
  const spans = equation.spanTensions(tightTension, netTension, centrifugalTension);
  const developedFriction = equation.developedFriction(spans, centrifugalTension, wrapAngle);
  const maxNetTension = equation.greatestNetTension(tightTension, tensionRatio, centrifugalTension);
  return {
    ...spans,
    developedFriction,
    maxNetTension,
    tightStress: tightTension / area,
    slackStress: spans.slackTension / area,
    shaftLoad: equation.shaftLoad(spans, wrapAngle),
  };
}

export function remedyFor(minWidth: number | undefined) {
  return minWidth === undefined
    ? t("take a larger belt", "use uma correia maior")
    : t(en`make it at least ${minWidth} mm wide`, pt`use ao menos ${minWidth} mm de largura`);
}
