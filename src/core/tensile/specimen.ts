// Test pieces for metals, woven fabric and conveyor belts. Lengths in mm, forces in N.
import { impossible, uncovered } from "../../common/refusal";
import { t } from "../../common/text";
import { circleArea } from "../bar";

export interface Specimen {
  /** A diameter, or a width when there is a thickness. */
  readonly size: number;
  readonly thickness?: number;
  readonly standard: "iso 6892" | "astm e8" | "astm e8m" | "nbr 11912" | "iso 283";
  readonly ultimateStrength?: number;
  /** The strength per width, in N/mm. */
  readonly beltRating?: number;
}

const SHORTEST_GAUGE = 15;
/** ISO 6892's gauge length over the root of the area. */
export const GAUGE_FACTOR = 5.65;
const FABRIC_STRIP = { width: 50, gaugeLength: 200, totalLength: 300 };
/** 100 mm/min, in m/s. */
const BELT_TEST_SPEED = 0.1 / 60;
/** A belt's elongation is read at this fraction of its rating. */
const REFERENCE_FRACTION = 0.1;

export function describeSpecimen(specimen: Specimen) {
  const { size, thickness, standard, ultimateStrength, beltRating } = specimen;
  checkSpecimen(specimen);
  const area = thickness === undefined ? circleArea(size) : size * thickness;
  const requirements = requirementsOf(specimen, area);
  const beltForce = beltRating === undefined ? undefined : beltRating * size;
  return {
    area,
    ...requirements,
    breakingForce: ultimateStrength === undefined ? beltForce : ultimateStrength * area,
    referenceForce: beltForce === undefined ? undefined : REFERENCE_FRACTION * beltForce,
    size,
    minGaugeLength: standard === "iso 6892" ? SHORTEST_GAUGE : undefined,
    standardWidth: standard === "nbr 11912" ? FABRIC_STRIP.width : undefined,
  };
}

function requirementsOf(
  { size, standard }: Specimen,
  area: number,
): { gaugeLength?: number; totalLength?: number; testSpeed?: number } {
  switch (standard) {
    case "iso 6892":
      return { gaugeLength: GAUGE_FACTOR * Math.sqrt(area) };
    case "astm e8":
      return { gaugeLength: 4 * size };
    case "astm e8m":
      return { gaugeLength: 5 * size };
    case "nbr 11912":
      return FABRIC_STRIP;
    case "iso 283":
      return { testSpeed: BELT_TEST_SPEED };
  }
}

function checkSpecimen({ thickness, standard, ultimateStrength, beltRating }: Specimen): void {
  if (ultimateStrength !== undefined && beltRating !== undefined) {
    throw impossible(t("give only one of the two.", "informe só um dos dois."), "ultimateStrength", "beltRating");
  }
  const isRound = thickness === undefined;
  const needsFlat = t(
    "this is for a flat piece; give its thickness.",
    "isto vale para corpo de prova plano; informe a espessura.",
  );
  if (isRound && beltRating !== undefined) throw impossible(needsFlat, "beltRating", "thickness");
  if (isRound && (standard === "nbr 11912" || standard === "iso 283"))
    throw impossible(needsFlat, "standard", "thickness");
  if (!isRound && (standard === "astm e8" || standard === "astm e8m")) {
    throw uncovered(
      t(
        `only its round pieces are held; leave the thickness empty, or use "iso 6892".`,
        `só seus corpos de prova cilíndricos são tabelados; deixe a espessura vazia, ou use "iso 6892".`,
      ),
      "standard",
      "thickness",
    );
  }
}
