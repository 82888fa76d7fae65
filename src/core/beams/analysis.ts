import { flatBar, lateralBuckling } from "./lateral-buckling";
import { sectionProperties, type Section } from "./sections";
import { maxDeflection, maxMoment, type Beam } from "./standard-beams";
import { bendingStress } from "./stresses";

/** Stress and deflection of a standard beam, in house units. Its own weight is not added. */
export function analyzeBeam(beam: Beam, section: Section, material: { modulus: number; yieldStrength?: number }) {
  const { modulus, yieldStrength } = material;
  const properties = sectionProperties(section);
  const moment = maxMoment(beam);
  const maxStress = bendingStress(moment, properties.sectionModulus);
  const deflection = maxDeflection(beam, modulus, properties.inertia);
  const { shape, height, width = height } = section;
  const isOnEdge = shape === "rectangle" && height > width;
  return {
    ...properties,
    maxMoment: moment,
    maxStress,
    deflection,
    stiffness: Math.abs(beam.load) / deflection,
    safetyFactor: yieldStrength === undefined ? undefined : yieldStrength / maxStress,
    ...(isOnEdge ? lateralBuckling(flatBar(height, width), beam.span, modulus, moment) : undefined),
    yieldStrength,
    spanRatio: beam.span / height,
  };
}

export type BeamFigures = ReturnType<typeof analyzeBeam>;
