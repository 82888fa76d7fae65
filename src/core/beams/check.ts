import { en, pt, t } from "../../common/text";
import { isBelow } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import { sectionProperties, type Section } from "./sections";
import { maxDeflection, maxMoment, type Beam } from "./standard-beams";
import { bendingStress } from "./stresses";

/** In a beam shorter than this many heights, shear adds a deflection that counts. */
const SLENDER_SPAN = 10;

/** Stress and deflection of a standard beam, in house units. Its own weight is not added. */
export function checkBeam(beam: Beam, section: Section, material: { modulus: number; yieldStrength?: number }) {
  const { modulus, yieldStrength } = material;
  const properties = sectionProperties(section);
  const moment = maxMoment(beam);
  const maxStress = bendingStress(moment, properties.sectionModulus);
  const deflection = maxDeflection(beam, modulus, properties.inertia);
  return {
    ...properties,
    maxMoment: moment,
    maxStress,
    deflection,
    stiffness: Math.abs(beam.load) / deflection,
    safetyFactor: yieldStrength === undefined ? undefined : yieldStrength / maxStress,
    warnings: warnings({
      overloaded:
        yieldStrength !== undefined &&
        isBelow(yieldStrength, maxStress) &&
        t(
          en`The stress, ${maxStress} MPa, is above the yield strength of ${yieldStrength} MPa.`,
          pt`A tensão, de ${maxStress} MPa, supera o limite de escoamento de ${yieldStrength} MPa.`,
        ),
      short_span:
        isBelow(beam.span, SLENDER_SPAN * section.height) &&
        t(
          en`The span is under ${SLENDER_SPAN} heights, so shear adds to this deflection.`,
          pt`O vão tem menos de ${SLENDER_SPAN} alturas, e por isso o cisalhamento aumenta esta flecha.`,
        ),
    }),
  };
}
