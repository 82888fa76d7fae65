// Infinite life of steel springs, from Zimmerli's tests. Stresses in MPa. Source: Shigley, section 10-9.
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost, isAbove, isBelow } from "../../common/tolerance";
import { gerberSafety, goodmanSafety } from "../fatigue/criteria";
import { shearStress, type Coil, type Correction } from "./coil";
import type { WireMaterial } from "./wire";

export interface FatigueOptions {
  readonly correction: Correction;
  readonly method: "goodman" | "gerber" | "sines";
  readonly peened: boolean;
}

interface CycledSpring extends Coil {
  readonly material: WireMaterial;
  readonly maxForce: number;
  readonly options: FatigueOptions;
}

/** The amplitude Ssa and the mean Ssm that the wire endured. */
export const ZIMMERLI = { unpeened: { Ssa: 241, Ssm: 379 }, peened: { Ssa: 398, Ssm: 534 } };
export const THICKEST_TESTED = 10;
/** Ssu / Sut */
export const SHEAR_FRACTION = 0.67;

/** Each line through Zimmerli's point: the part of the endurance limit left at a mean of Ssm/Ssu, and the safety factor. */
const LINES = {
  goodman: { left: (mean: number) => 1 - mean, safety: goodmanSafety },
  gerber: { left: (mean: number) => 1 - mean ** 2, safety: gerberSafety },
  sines: { left: () => 1, safety: (alternating: number, _mean: number, endurance: number) => endurance / alternating },
};

export function springFatigue(spring: CycledSpring, minForce: number, ultimateStrength: number) {
  const { material, maxForce, options } = spring;
  const { Ssa, Ssm } = options.peened ? ZIMMERLI.peened : ZIMMERLI.unpeened;
  const Ssu = SHEAR_FRACTION * ultimateStrength;
  checkCovered(spring, Ssu, Ssm);
  // A crack starts on the inside of the coil, so the curvature always counts here.
  const correction = options.correction === "direct" ? "bergstrasser" : options.correction;
  const alternatingStress = shearStress((maxForce - minForce) / 2, spring, correction);
  const meanStress = shearStress((maxForce + minForce) / 2, spring, correction);
  const line = LINES[options.method];
  const enduranceLimit = Ssa / line.left(Ssm / Ssu);
  return {
    alternatingStress,
    meanStress,
    enduranceLimit,
    fatigueSafety: line.safety(alternatingStress, meanStress, enduranceLimit, Ssu),
    isUntested: material === "stainless" || isBelow(Ssu, Ssa + Ssm),
  };
}

function checkCovered({ material, wireDiameter }: CycledSpring, Ssu: number, Ssm: number): void {
  if (material === "phosphor bronze" || isAbove(wireDiameter, THICKEST_TESTED)) {
    throw uncovered(
      t(
        en`the fatigue data hold for steel wire up to ${THICKEST_TESTED} mm; leave min_force empty for a static check.`,
        pt`os dados de fadiga valem para arame de aço até ${THICKEST_TESTED} mm; deixe força_mín vazia para a verificação estática.`,
      ),
      "material",
      "wireDiameter",
    );
  }
  if (atMost(Ssu, Ssm)) {
    throw uncovered(
      t(
        en`the fatigue data need an ultimate shear strength above ${Ssm} MPa, and this wire has ${Ssu} MPa.`,
        pt`os dados de fadiga exigem resistência ao cisalhamento acima de ${Ssm} MPa, e este arame tem ${Ssu} MPa.`,
      ),
      "material",
      "ultimateStrength",
    );
  }
}
