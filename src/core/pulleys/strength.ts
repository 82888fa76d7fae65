// The arms and the shaft of a pulley. Lengths in mm, stresses in MPa. Source: CEFET-RJ, Máquinas de Transporte.
import { diameterOfInertia } from "../beams/sections";
import { inertiaForDeflection } from "../beams/standard-beams";
import { rimForce, rimSpeed, rimTorque, torqueOf } from "../drives/power";

export interface ArmDuty {
  readonly power: number;
  readonly speed: number;
  readonly diameter: number;
  readonly arms: number;
  readonly allowableStress: number;
  /** k, the major axis over the minor. The major axis lies in the plane of rotation. */
  readonly axisRatio: number;
}

/** Elliptical arms as cantilevers from the shaft center, half of them carrying the load: W = π k² a³ / 32. */
export function sizeArms({ power, speed, diameter, arms, allowableStress, axisRatio }: ArmDuty) {
  const torque = torqueOf(power, speed);
  const force = rimForce(torque, diameter);
  const armForce = force / (arms / 2);
  const armMoment = rimTorque(armForce, diameter);
  const sectionModulus = (1000 * armMoment) / allowableStress;
  const minorAxis = Math.cbrt((32 * sectionModulus) / (Math.PI * axisRatio ** 2));
  return {
    torque,
    rimForce: force,
    armForce,
    armMoment,
    sectionModulus,
    minorAxis,
    majorAxis: axisRatio * minorAxis,
    rimSpeed: rimSpeed(diameter, speed),
  };
}

export interface Countershaft {
  readonly load: number;
  readonly span: number;
  readonly maxDeflection: number;
  readonly modulus: number;
}

/** The solid shaft, simply supported with the pulley at midspan, that deflects by no more than the limit. */
export function stiffShaftDiameter({ load, span, maxDeflection, modulus }: Countershaft): number {
  return diameterOfInertia(
    inertiaForDeflection({ load, span, support: "simple", loading: "point" }, modulus, maxDeflection),
  );
}
