// An open drive with a metal belt: the fatigue strength that bending leaves does the pulling. The centrifugal stress is
// neglected. Source: Shigley, section 17-2.
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost, isOn } from "../../common/tolerance";
import { tensionRatio } from "../drives/belt-equation";
import { checkApart, exactLength, pulleysOf, wrapAngle } from "../drives/geometry";
import { rimForce, rimTorque } from "../drives/power";
import { leastMetalPulley, metalFatigueStrength, metalProperties, testedPasses, type Metal } from "./metal";
import { leastWidth, traction } from "./traction";

export interface MetalOptions {
  readonly material: Metal;
  readonly passes: number;
  readonly friction: number;
  readonly serviceFactor: number;
  readonly designFactor: number;
  /** These replace the figures of the tables. */
  readonly modulus?: number;
  readonly poisson?: number;
  readonly fatigueStrength?: number;
}

export interface MetalDuty {
  /** On the pulley d1, in N·m. */
  readonly torque: number;
  readonly d1: number;
  /** Equal to d1 unless given. */
  readonly d2?: number;
  readonly center?: number;
  readonly options: MetalOptions;
}

/** All that does not depend on the size of the strip. */
export function metalLayout(duty: MetalDuty) {
  const { torque, d1, options } = duty;
  const geometry = geometryOf(duty);
  const serviceTorque = torque * options.serviceFactor;
  const designTorque = serviceTorque * options.designFactor;
  return {
    ...geometry,
    ...alloyOf(options),
    d1,
    serviceTorque,
    designFactor: options.designFactor,
    designTorque,
    netTension: rimForce(designTorque, d1),
    friction: options.friction,
    tensionRatio: tensionRatio(options.friction, geometry.wrapAngle),
  };
}

/** σb = E t / ((1 − ν²) d), and a = (Sf − σb) t. Without a width the strip is as narrow as it can be. */
export function analyzeStrip(layout: ReturnType<typeof metalLayout>, thickness: number, givenWidth?: number) {
  const { smallDiameter, largeDiameter, modulus, poisson, fatigueStrength } = layout;
  const bendingStress = (modulus * thickness) / ((1 - poisson ** 2) * smallDiameter);
  if (atMost(fatigueStrength, bendingStress)) {
    throw uncovered(
      t(
        en`bending alone takes ${bendingStress} MPa of a fatigue strength of ${fatigueStrength} MPa; take a thinner belt or a larger pulley.`,
        pt`só a flexão consome ${bendingStress} MPa de uma resistência à fadiga de ${fatigueStrength} MPa; use correia mais fina ou polia maior.`,
      ),
      "thickness",
      isOn(layout.d1, smallDiameter) ? "d1" : "d2",
    );
  }
  const tensionPerWidth = (fatigueStrength - bendingStress) * thickness;
  const minWidth = leastWidth(layout, tensionPerWidth);
  const width = givenWidth ?? minWidth;
  const tightTension = tensionPerWidth * width;
  const pull = traction(layout, { tightTension, centrifugalTension: 0, area: width * thickness, minWidth });
  const maxTorque = rimTorque(pull.maxNetTension, layout.d1);
  const minPulley = leastMetalPulley(thickness);
  return {
    ...layout,
    ...pull,
    thickness,
    diameterToThickness: smallDiameter / thickness,
    bendingStress,
    tensionPerWidth,
    minWidth,
    width,
    maxStress: bendingStress + pull.tightStress,
    minStress: (bendingStress * smallDiameter) / largeDiameter + pull.slackStress,
    maxTorque,
    safetyFactor: maxTorque / layout.serviceTorque,
    minPulley,
  };
}

export type StripAnalysis = ReturnType<typeof analyzeStrip>;

function geometryOf({ d1, d2 = d1, center }: MetalDuty) {
  const pulleys = pulleysOf(d1, d2);
  if (center !== undefined) {
    checkApart(pulleys, center);
    return { ...pulleys, wrapAngle: wrapAngle(pulleys, center), length: exactLength(pulleys, center) };
  }
  if (isOn(d1, d2)) return { ...pulleys, wrapAngle: 180, length: undefined };
  throw impossible(
    t("unequal pulleys need a center distance.", "polias desiguais exigem a distância entre centros."),
    "d1",
    "d2",
    "center",
  );
}

function alloyOf(options: MetalOptions) {
  const { material, passes, fatigueStrength } = options;
  const listed = metalProperties(material);
  const poisson = options.poisson ?? listed.poisson;
  if (poisson === undefined) {
    throw uncovered(
      t(
        "the table has no Poisson's ratio for it; give the option poisson.",
        "a tabela não traz seu coeficiente de Poisson; informe a opção poisson.",
      ),
      "material",
    );
  }
  const [, most] = testedPasses();
  return {
    modulus: options.modulus ?? listed.modulus,
    poisson,
    fatigueStrength: fatigueStrength ?? metalFatigueStrength(material, passes),
    passes,
    maxPasses: fatigueStrength === undefined ? most : undefined,
  };
}
