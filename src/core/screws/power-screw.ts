// A sliding screw under an axial load. Lengths in mm, forces in N, stresses in MPa. Source: Shigley, sections 8-2 and 4-13.
import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { atMost, isBelow } from "../../common/tolerance";
import { roundSection } from "../beams/sections";
import { torsionalStress, vonMisesStress } from "../beams/stresses";
import { powerOfTorque } from "../drives/power";
import { nutSpeed } from "./ball-screw";
import type { Mounting } from "../mountings";
import * as incline from "./thread-friction";
import type { Thread } from "./threads";

interface Collar {
  readonly collarDiameter: number;
  /** That of the thread, unless given. Without a collar it is ignored. */
  readonly collarFriction?: number;
}

export function slidingScrew(thread: Thread, friction: number, collar: Collar): incline.Screw {
  const { collarDiameter, collarFriction = friction } = collar;
  if (collarDiameter > 0 && !(collarFriction > 0 && isBelow(collarFriction, 1))) {
    throw impossible(
      t("give a number above 0 and below 1.", "informe um número acima de 0 e abaixo de 1."),
      "collarFriction",
    );
  }
  const screw = {
    meanDiameter: thread.meanDiameter,
    leadAngle: thread.leadAngle,
    frictionAngle: incline.frictionAngle(friction, thread.flankAngle),
    collarDiameter,
    collarFriction: collarDiameter > 0 ? collarFriction : 0,
  };
  if (!incline.jams(screw)) return screw;
  throw impossible(
    t(
      "the thread jams, since its lead and friction angles add up to 90° or more; take a shorter lead.",
      "a rosca trava, pois os ângulos de hélice e de atrito somam 90° ou mais; use um avanço menor.",
    ),
    "thread",
    "friction",
  );
}

export interface PowerScrewDuty {
  readonly load: number;
  readonly thread: Thread;
  readonly friction: number;
  readonly options: Collar & {
    readonly nutLength?: number;
    readonly yieldStrength?: number;
    /** Under compression. */
    readonly length?: number;
    readonly mounting: Mounting;
    readonly modulus: number;
    readonly speed?: number;
  };
}

/** The share of the load that the first thread of the nut carries. */
export const FIRST_THREAD_SHARE = 0.38;

export function checkPowerScrew(duty: PowerScrewDuty) {
  const { load, thread, friction, options } = duty;
  const { nutLength, yieldStrength, speed } = options;
  const screw = slidingScrew(thread, friction, options);
  const raiseTorque = incline.raiseTorque(load, screw);
  const axialStress = load / thread.rootArea;
  const shearStress = torsionalStress(raiseTorque, roundSection(thread.rootDiameter).sectionModulus);
  const vonMises = vonMisesStress(axialStress, shearStress);
  const yieldSafety = yieldStrength === undefined ? undefined : yieldStrength / vonMises;
  const threadBendingStress = (6 * FIRST_THREAD_SHARE * load) / (Math.PI * thread.rootDiameter * thread.pitch);
  // The bending pulls across the axis while the load presses along it, so the two add: √(σb² + σb σ + σ² + 3τ²).
  const rootVonMises = Math.sqrt(threadBendingStress * (threadBendingStress + axialStress) + vonMises ** 2);
  return {
    leadAngle: thread.leadAngle,
    frictionAngle: screw.frictionAngle,
    raiseTorque,
    lowerTorque: incline.lowerTorque(load, screw),
    collarTorque: incline.collarTorque(load, screw),
    threadEfficiency: incline.threadEfficiency(screw),
    efficiency: incline.idealTorque(load, thread.lead) / raiseTorque,
    selfLocking: incline.isSelfLocking(screw) ? "yes" : "no",
    axialStress,
    torsionalStress: shearStress,
    vonMises,
    threadBendingStress,
    rootVonMises,
    bearingPressure: nutLength === undefined ? undefined : (2 * load) / (Math.PI * thread.meanDiameter * nutLength),
    yieldSafety,
    rootSafety: yieldStrength === undefined ? undefined : yieldStrength / rootVonMises,
    ...asColumn(duty),
    linearSpeed: speed === undefined ? undefined : nutSpeed(speed, thread.lead),
    power: speed === undefined ? undefined : powerOfTorque(raiseTorque, speed),
  };
}

export type PowerScrewFigures = ReturnType<typeof checkPowerScrew>;

/** Euler's σe = C π² E / s² up to half the yield strength, then Johnson's parabola. Ideal ends, and no margin. */
function asColumn({ load, thread, options: { length, yieldStrength: Sy, mounting, modulus } }: PowerScrewDuty) {
  if (length === undefined) return undefined;
  if (Sy === undefined) {
    throw impossible(
      t(
        "the check of buckling needs the option yield_strength too.",
        "a verificação de flambagem exige também a opção yield_strength.",
      ),
      "length",
    );
  }
  const slenderness = (4 * length) / thread.rootDiameter;
  const euler = (mounting.euler_factor * Math.PI ** 2 * modulus) / slenderness ** 2;
  const bucklingLoad = thread.rootArea * (atMost(euler, Sy / 2) ? euler : Sy - Sy ** 2 / (4 * euler));
  return { slenderness, bucklingLoad, bucklingSafety: bucklingLoad / load };
}
