import { FOOT_PER_MINUTE, HORSEPOWER, INCH, POUND_FORCE } from "../../common/constants";
import { lazy } from "../../common/lazy";
import { uncovered, type Refusal } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { listed, type RowOf } from "../table";
import * as tables from "./tables";

export type SectionName = (typeof tables.SECTION_NAMES)[number];

export type Method = (typeof tables.METHODS)[number];

const scaled = (figure: number | undefined, factor: number) => (figure === undefined ? undefined : figure * factor);

function inHouseUnits(row: RowOf<typeof tables.sections>) {
  return {
    name: row.section,
    topWidth: row.top_width_mm,
    height: row.height_mm,
    minDiameterShigley: scaled(row.shigley_min_diameter_in, INCH),
    minDiameterCatalog: row.catalog_min_diameter_mm,
    maxSmallDiameter: row.max_small_diameter_mm,
    maxDiameter: row.max_diameter_mm,
    minPower: scaled(row.min_power_hp, HORSEPOWER),
    maxPower: scaled(row.max_power_hp, HORSEPOWER),
    pitchAdd: scaled(row.pitch_add_in, INCH),
    // Shigley's Kc is the centrifugal tension, in lbf, at 1000 ft/min.
    massPerLength: (row.kc_lbf * POUND_FORCE) / (1000 * FOOT_PER_MINUTE) ** 2,
    /** Kb, in N·m. */
    bendingConstant: (row.kb_lbf_in * POUND_FORCE * INCH) / 1000,
    durabilityForce: row.k_lbf * POUND_FORCE,
    durabilityExponent: row.b,
  };
}

export type Section = ReturnType<typeof inHouseUnits>;

export const sections = lazy(() => tables.sections().map(inHouseUnits));

export function sectionNamed(name: SectionName): Section {
  return listed(sections().find((section) => section.name === name));
}

/** The smallest pulley that the method advises, in mm. Shigley gives none for narrow belts, so the catalogs' serves. */
export function minDiameter(section: Section, method: Method): number {
  return (method === "shigley" ? section.minDiameterShigley : undefined) ?? section.minDiameterCatalog;
}

export function sectionNotCovered(section: Section, covers: (method: Method) => boolean): Refusal {
  const methods = tables.METHODS.filter(covers);
  return uncovered(
    t(
      en`this method does not cover section ${section.name}; these do: ${methods}.`,
      pt`este método não cobre a seção ${section.name}; estes cobrem: ${methods}.`,
    ),
    "belt",
    "section",
    "method",
  );
}
