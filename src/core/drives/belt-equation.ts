// The Euler-Eytelwein equation and what follows from it. Forces in N, angles in degrees. Source: Shigley, section 17-2.
import { radians } from "../../common/constants";

/** The friction that a belt meets in a groove of the given whole angle: f = μ / sin(φ/2). A flat pulley is 180°. */
export function wedgedFriction(friction: number, grooveAngle: number): number {
  return friction / Math.sin(radians(grooveAngle) / 2);
}

/** The largest (F₁ − Fc)/(F₂ − Fc) that holds without slip: e = exp(f θ). */
export function tensionRatio(friction: number, wrapAngle: number): number {
  return Math.exp(friction * radians(wrapAngle));
}

/** Fc = m v², for m in kg/m and v in m/s. */
export function centrifugalTension(massPerLength: number, beltSpeed: number): number {
  return massPerLength * beltSpeed ** 2;
}

/** The least tight tension that carries a net tension: F₁ = Fc + ΔF e/(e − 1). */
export function leastTightTension(netTension: number, ratio: number, centrifugal: number): number {
  return centrifugal + (netTension * ratio) / (ratio - 1);
}

export interface Spans {
  readonly tightTension: number;
  readonly slackTension: number;
  readonly initialTension: number;
}

/** F₂ = F₁ − ΔF, and Fi = (F₁ + F₂)/2 − Fc. */
export function spanTensions(tightTension: number, netTension: number, centrifugal: number): Spans {
  const slackTension = tightTension - netTension;
  return { tightTension, slackTension, initialTension: (tightTension + slackTension) / 2 - centrifugal };
}

/** √(F₁² + F₂² − 2 F₁ F₂ cos θ). The centrifugal tension is left in, which errs on the safe side. */
export function shaftLoad({ tightTension: F1, slackTension: F2 }: Spans, wrapAngle: number): number {
  return Math.sqrt(F1 ** 2 + F2 ** 2 - 2 * F1 * F2 * Math.cos(radians(wrapAngle)));
}

/** The most net tension that a tight tension can carry: ΔF = (F₁ − Fc)(1 − 1/e). */
export function greatestNetTension(tightTension: number, ratio: number, centrifugal: number): number {
  return (tightTension - centrifugal) * (1 - 1 / ratio);
}

/** The friction that these tensions call on: f′ = ln((F₁ − Fc)/(F₂ − Fc)) / θ. */
export function developedFriction(spans: Spans, centrifugal: number, wrapAngle: number): number {
  return Math.log((spans.tightTension - centrifugal) / (spans.slackTension - centrifugal)) / radians(wrapAngle);
}
