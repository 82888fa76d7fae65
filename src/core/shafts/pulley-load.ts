// The load that an open belt puts on its shafts. Torques in N·m, lengths in mm, angles in degrees.
import { degrees } from "../../common/constants";
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isBelow } from "../../common/tolerance";
import { leastTightTension, spanTensions, tensionRatio, wedgedFriction } from "../drives/belt-equation";
import { checkSmallFirst, pulleysOf, spanAngle, touchingCenter, usualCenter, type Pulleys } from "../drives/geometry";
import { rimForce } from "../drives/power";
import { components, type Load } from "./load";

interface Layout {
  readonly center: number | undefined;
  readonly method: "approximate" | "exact";
}

interface Grip {
  readonly torque: number;
  readonly friction: number;
  readonly grooveAngle: number;
}

/**
 * The least forces that carry the torque of the small pulley, with γ the angle of a span to the line of centers:
 *
 *     Fp = (F₁ + F₂) cos γ      Fs = (F₁ − F₂) sin γ
 *
 * Source: FEI, Elementos de Máquinas II, whose `approximate` γ is its sine. Centrifugal tension is left out.
 */
export function pulleyForces(drive: Pulleys & Grip & Layout) {
  const { torque, smallDiameter: d, largeDiameter: D, friction, grooveAngle } = drive;
  checkSmallFirst(drive);
  const center = drive.center ?? usualCenter(drive);
  checkNoOverlap(drive, center);
  const exactAngle = spanAngle(drive, center);
  const gamma = drive.method === "exact" ? exactAngle : Math.sin(exactAngle);
  const wrapAngle = 180 - 2 * degrees(gamma);
  const effectiveWrapAngle = wrapAngle * wedgedFriction(1, grooveAngle);
  const ratio = tensionRatio(friction, effectiveWrapAngle);
  const netTension = rimForce(torque, d);
  const { tightTension, slackTension } = spanTensions(leastTightTension(netTension, ratio, 0), netTension, 0);
  const forceAlong = (tightTension + slackTension) * Math.cos(gamma);
  const forceAcross = netTension * Math.sin(gamma);
  return {
    ratio: D / d,
    largeTorque: (torque * D) / d,
    center,
    wrapAngle,
    effectiveWrapAngle,
    tensionRatio: ratio,
    tightTension,
    slackTension,
    forceAlong,
    forceAcross,
    resultant: Math.hypot(forceAlong, forceAcross),
  };
}

function checkNoOverlap(pulleys: Pulleys, center: number): void {
  const least = touchingCenter(pulleys);
  if (!isBelow(center, least)) return;
  throw impossible(
    t(
      en`the pulleys would overlap; give at least ${least} mm.`,
      pt`as polias se sobreporiam; informe ao menos ${least} mm.`,
    ),
    "center",
  );
}

export interface MountedPulley extends Grip {
  readonly position: number;
  readonly diameter: number;
  readonly otherDiameter: number;
  /** Towards the other pulley. */
  readonly direction: number;
  readonly options: Layout;
}

/** The load row of a pulley that applies a signed torque. The spans close in towards the smaller pulley. */
export function pulleyLoad(pulley: MountedPulley): Load {
  const { position, torque, diameter, otherDiameter, friction, grooveAngle, direction } = pulley;
  const { smallDiameter, largeDiameter } = pulleysOf(diameter, otherDiameter);
  const smallTorque = (Math.abs(torque) * smallDiameter) / diameter;
  const belt = pulleyForces({
    ...pulley.options,
    torque: smallTorque,
    smallDiameter,
    largeDiameter,
    friction,
    grooveAngle,
  });
  const across = Math.sign(torque) * Math.sign(diameter - otherDiameter) * belt.forceAcross;
  const [forceY, forceZ] = components(belt.forceAlong, across, direction);
  return { position, forceY, forceZ, forceX: 0, torque, coupleY: 0, coupleZ: 0 };
}
