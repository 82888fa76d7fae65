// Fatigue and yield of one section of a rotating shaft, by von Mises stresses. Moments in N·m, forces in N, lengths in
// mm, stresses in MPa. Source: Shigley, section 7-4; FEI, Elementos de Máquinas II.
import { impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { isBelow } from "../../common/tolerance";
import { roundSection } from "../beams/sections";
import { bendingStress, torsionalStress, vonMisesStress } from "../beams/stresses";
import { ellipticSafety, gerberSafety, goodmanSafety, requiredSafety, soderbergSafety } from "../fatigue/criteria";
import { solveRising } from "../numerics/root";

/** The signs of all loads are ignored. */
export interface ShaftSection {
  /** Ma, fully reversed, and Tm, steady. */
  readonly moment: number;
  readonly torque: number;
  /** Se, corrected but without the notch. */
  readonly enduranceLimit: number;
  readonly yieldStrength: number;
  readonly kf: number;
  readonly kfs: number;
  readonly options: {
    readonly method: "asme" | "goodman" | "soderberg" | "gerber" | "yield";
    readonly ultimateStrength: number | undefined;
    readonly meanMoment: number;
    readonly alternatingTorque: number;
    readonly axialForce: number;
    readonly boreRatio: number;
    readonly minSafetyFactor: number;
  };
}

/** σa = kf Ma/W, σm = kf (Mm/W + N/A), τa = kfs Ta/2W, τm = kfs Tm/2W */
function stressesAt({ moment, torque, kf, kfs, options }: ShaftSection, diameter: number) {
  const { area, sectionModulus } = roundSection(diameter, options.boreRatio * diameter);
  const normal = (M: number) => kf * bendingStress(Math.abs(M), sectionModulus);
  const shear = (T: number) => kfs * torsionalStress(Math.abs(T), sectionModulus);
  const [sigmaA, sigmaM] = [normal(moment), normal(options.meanMoment) + (kf * Math.abs(options.axialForce)) / area];
  const [tauA, tauM] = [shear(options.alternatingTorque), shear(torque)];
  return {
    bendingStress: sigmaA,
    torsionalStress: tauM,
    alternatingStress: vonMisesStress(sigmaA, tauA),
    meanStress: vonMisesStress(sigmaM, tauM),
    maxStress: vonMisesStress(sigmaA + sigmaM, tauA + tauM),
  };
}

/** The factor of each method. Goodman and Gerber alone let a shaft yield when torque leads, so yield caps them all. */
function safetyAt(section: ShaftSection, diameter: number) {
  const {
    enduranceLimit,
    yieldStrength,
    options: { method, ultimateStrength },
  } = section;
  const stresses = stressesAt(section, diameter);
  const point = [stresses.alternatingStress, stresses.meanStress, enduranceLimit] as const;
  const factors = {
    asmeSafety: ellipticSafety(...point, yieldStrength),
    soderbergSafety: soderbergSafety(...point, yieldStrength),
    yieldSafety: yieldStrength / stresses.maxStress,
    goodmanSafety: ultimateStrength && goodmanSafety(...point, ultimateStrength),
    gerberSafety: ultimateStrength && gerberSafety(...point, ultimateStrength),
  };
  const methodSafety = factors[`${method}Safety`];
  if (methodSafety === undefined) {
    throw impossible(
      t("this method needs the option ultimate_strength.", "este método exige a opção ultimate_strength."),
      "method",
    );
  }
  return { stresses, factors, methodSafety, safetyFactor: Math.min(methodSafety, factors.yieldSafety) };
}

function checkInputs({ moment, torque, yieldStrength, options }: ShaftSection): void {
  if ([moment, torque, options.meanMoment, options.alternatingTorque, options.axialForce].every((load) => load === 0)) {
    throw impossible(
      t(
        "the section has no load; give a moment or a torque.",
        "a seção não tem carga; informe um momento ou um torque.",
      ),
      "moment",
      "torque",
    );
  }
  if (isBelow(options.ultimateStrength ?? Infinity, yieldStrength)) {
    throw impossible(
      t(
        "the ultimate strength may not be below the yield strength.",
        "a tensão de ruptura não pode ser menor que a de escoamento.",
      ),
      "ultimateStrength",
      "yieldStrength",
    );
  }
}

export function sectionSafety(section: ShaftSection, diameter: number): number {
  checkInputs(section);
  return safetyAt(section, diameter).safetyFactor;
}

export function analyzeSection(section: ShaftSection, diameter: number) {
  checkInputs(section);
  const { stresses, factors, methodSafety, safetyFactor } = safetyAt(section, diameter);
  const minSafetyFactor = requiredSafety(section.options.minSafetyFactor);
  return { ...stresses, ...factors, methodSafety, safetyFactor, minSafetyFactor };
}

/** The safety factor grows as d³ under moments and as d² under an axial force, so those two powers bracket d. */
export function requiredDiameter(section: ShaftSection, minSafetyFactor: number): number {
  const growth = minSafetyFactor / sectionSafety(section, 1);
  const [byCube, bySquare] = [Math.cbrt(growth), Math.sqrt(growth)];
  if (section.options.axialForce === 0) return byCube;
  const safety = (diameter: number) => safetyAt(section, diameter).safetyFactor;
  return solveRising(safety, minSafetyFactor, Math.min(byCube, bySquare), Math.max(byCube, bySquare));
}
