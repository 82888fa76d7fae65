// Thin welded metal strip. Lengths in mm, stresses in MPa. Source: Shigley, section 17-2, after Belt Technologies.
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast } from "../../common/tolerance";
import { interpolate, interpolateHeld, spanOf } from "../numerics/interpolate";
import { listed, type RowOf } from "../table";
import * as tables from "./tables";

export type Metal = (typeof tables.METALS)[number];

/** The fewest and the most passes of the maker's tests. */
export const testedPasses = () => spanOf(tables.metalLife(), (row) => row.passes);

export const stripThicknesses = (): number[] => tables.metalPulley().map((row) => row.thickness_mm);

/** Table 17-8. */
export function metalProperties(material: Metal) {
  const row = listed(tables.metalMaterials().find((candidate) => candidate.material === material));
  return { material, yieldStrength: row.yield_mpa, modulus: 1000 * row.modulus_gpa, poisson: row.poisson };
}

/** Sf = 97702 N^−0.407 for stainless steel, extended past the tests on the safe side; Sy/3 for the other alloys. */
export function metalFatigueStrength(material: Metal, passes: number): number {
  if (material !== "stainless") return metalProperties(material).yieldStrength / 3;
  const [fewest] = testedPasses();
  if (atLeast(passes, fewest)) return 97_702 * passes ** -0.407;
  throw uncovered(
    t(
      en`the tests of stainless belts start at ${fewest} passes.`,
      pt`os ensaios de correias de inox começam em ${fewest} passagens.`,
    ),
    "passes",
  );
}

/** The tested life of a stainless belt, in passes, by steps of d/t. Table 17-6. */
export function testedLife(thickness: number, diameter: number): number {
  const ratio = diameter / thickness;
  const row = tables.metalLife().findLast((step) => atLeast(ratio, step.diameter_to_thickness));
  if (row) return row.passes;
  const [least] = spanOf(tables.metalLife(), (step) => step.diameter_to_thickness);
  throw uncovered(
    t(
      en`the diameter is ${ratio} thicknesses, and the tests start at ${least}.`,
      pt`o diâmetro é de ${ratio} espessuras, e os ensaios começam em ${least}.`,
    ),
    "thickness",
    "diameter",
  );
}

/** Table 17-7. Past either end the pulley keeps its proportion to the thickness. */
export function leastMetalPulley(thickness: number): number {
  const thicknessOf = (row: RowOf<typeof tables.metalPulley>) => row.thickness_mm;
  return (
    interpolate(tables.metalPulley(), thickness, thicknessOf, (row) => row.min_pulley_mm) ??
    thickness *
      interpolateHeld(tables.metalPulley(), thickness, thicknessOf, (row) => row.min_pulley_mm / row.thickness_mm)
  );
}
