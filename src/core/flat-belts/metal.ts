// Thin welded metal strip. Lengths in mm, stresses in MPa. Source: Shigley, section 17-2, after Belt Technologies.
import lifeCsv from "../../../catalogs/flat-belts/metal-life.csv";
import materialsCsv from "../../../catalogs/flat-belts/metal-materials.csv";
import pulleyCsv from "../../../catalogs/flat-belts/metal-pulley.csv";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast } from "../../common/tolerance";
import { interpolate, interpolateHeld, spanOf } from "../numerics/interpolate";
import { lazyTable, listed, type RowOf } from "../table";

const METALS = ["stainless", "BeCu", "carbon steel", "titanium", "Inconel"] as const;
export type Metal = (typeof METALS)[number];

const materials = lazyTable(materialsCsv, {
  material: METALS,
  yield_mpa: "number",
  modulus_gpa: "number",
  poisson: "number?",
});
const lives = lazyTable(lifeCsv, { diameter_to_thickness: "number", passes: "number" });
const pulleys = lazyTable(pulleyCsv, { thickness_mm: "number", min_pulley_mm: "number" });

/** The fewest and the most passes of the maker's tests. */
export const testedPasses = () => spanOf(lives(), (row) => row.passes);

export const stripThicknesses = (): number[] => pulleys().map((row) => row.thickness_mm);

/** Table 17-8. */
export function metalProperties(material: Metal) {
  const row = listed(materials().find((candidate) => candidate.material === material));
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
  const row = lives().findLast((step) => atLeast(ratio, step.diameter_to_thickness));
  if (row) return row.passes;
  const [least] = spanOf(lives(), (step) => step.diameter_to_thickness);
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
  const thicknessOf = (row: RowOf<typeof pulleys>) => row.thickness_mm;
  return (
    interpolate(pulleys(), thickness, thicknessOf, (row) => row.min_pulley_mm) ??
    thickness * interpolateHeld(pulleys(), thickness, thicknessOf, (row) => row.min_pulley_mm / row.thickness_mm)
  );
}
