// External gears on parallel axes. Torques in N·m, lengths in mm, angles in degrees. Source: Shigley, chapter 13.
import { degrees, radians } from "../../common/constants";
import { rimForce, rimTorque } from "../drives/power";
import { components, type Load } from "./load";

interface Teeth {
  /** In the normal plane. */
  readonly module: number;
  readonly teeth: number;
  /** β: positive for a right-hand helix, 0 for spur teeth. */
  readonly helixAngle: number;
}

interface Mesh {
  readonly torque: number;
  /** α, in the normal plane. */
  readonly pressureAngle: number;
  readonly helixAngle: number;
}

/** d = m z / cos β */
export function pitchDiameter({ module, teeth, helixAngle }: Teeth): number {
  return (module * teeth) / Math.cos(radians(helixAngle));
}

/** Ft = 2T/d, with the torque's sign; Fr = |Ft| tan α / cos β; and Fx = −Ft tan β, along +x. */
function toothForces({ torque, pressureAngle, helixAngle }: Mesh, diameter: number) {
  const [alpha, beta] = [radians(pressureAngle), radians(helixAngle)];
  const tangential = rimForce(torque, diameter);
  const radial = (Math.abs(tangential) * Math.tan(alpha)) / Math.cos(beta);
  return { tangential, radial, axial: -tangential * Math.tan(beta) };
}

/** The magnitudes of the forces on the teeth, for a positive torque. */
export function gearForces(gear: Teeth & Mesh) {
  const diameter = pitchDiameter(gear);
  const { tangential, radial, axial } = toothForces(gear, diameter);
  return {
    pitchDiameter: diameter,
    transversePressureAngle: degrees(Math.atan2(radial, tangential)),
    tangentialForce: tangential,
    radialForce: radial,
    axialForce: Math.abs(axial),
    normalForce: Math.hypot(tangential, radial, axial),
    axialCouple: rimTorque(Math.abs(axial), diameter),
  };
}

export interface MountedGear extends Mesh {
  readonly position: number;
  readonly pitchDiameter: number;
  /** Towards the mating gear. */
  readonly meshAngle: number;
}

/** The load row of a gear that applies a signed torque: the tooth force, moved from the pitch point to the axis. */
export function gearLoad(gear: MountedGear): Load {
  const { tangential, radial, axial } = toothForces(gear, gear.pitchDiameter);
  const [forceY, forceZ] = components(-radial, tangential, gear.meshAngle);
  const [coupleY, coupleZ] = components(0, -rimTorque(axial, gear.pitchDiameter), gear.meshAngle);
  return { position: gear.position, forceY, forceZ, forceX: axial, torque: gear.torque, coupleY, coupleZ };
}
