// Rolled ball screws and the factors that go with them. Source: THK General Catalog.
import { lazy } from "../../common/lazy";
import { uncovered } from "../../common/refusal";
import { didYouMean, fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { listed } from "../table";
import * as tables from "./tables";

/** In house units. */
export const ballScrews = lazy(() =>
  tables.ballScrews().map((row) => ({
    designation: row.designation,
    alias: row.alias,
    diameter: row.diameter_mm,
    lead: row.lead_mm,
    ballCircleDiameter: row.ball_circle_diameter_mm,
    rootDiameter: row.root_diameter_mm,
    dynamicRating: 1000 * row.dynamic_rating_kN,
    staticRating: 1000 * row.static_rating_kN,
    rigidity: 1000 * row.rigidity_N_per_um,
    nutDiameter: row.nut_diameter_mm,
    flangeDiameter: row.flange_diameter_mm,
    axialClearance: row.axial_clearance_mm,
    dnLimit: row.dn_limit_mm_rpm,
  })),
);

export const screwDesignations = (): string[] => ballScrews().map(({ designation }) => designation);

const byName = lazy(
  () =>
    new Map(
      ballScrews().flatMap((screw) =>
        [screw.designation, screw.alias].filter(Boolean).map((name) => [fold(name), screw] as const),
      ),
    ),
);

export function findBallScrew(text: string) {
  const screw = byName().get(fold(text).replaceAll(",", "."));
  if (screw) return screw;
  const hint = didYouMean(text, screwDesignations());
  throw uncovered(
    t(
      en`the catalog holds THK's rolled screws BTK, BLK and WTF, such as "BTK 2005-2.6".${hint}`,
      pt`o catálogo traz os fusos laminados THK BTK, BLK e WTF, como "BTK 2005-2.6".${hint}`,
    ),
  );
}

export const accuracyGrades = (): string[] => tables.leadAccuracy().map(({ grade }) => grade);

/** The error of travel that a grade allows over a length, both in mm. */
export function travelError(grade: string, length: number): number {
  return (listed(tables.leadAccuracy().find((row) => row.grade === grade)).travel_error_mm_per_300_mm * length) / 300;
}

/** The load factor fw, at the top of the range for that impact. */
export function loadFactor(impact: "faint" | "weak" | "medium" | "strong"): number {
  return listed(tables.loadFactor().find((row) => row.impact === impact)).factor_high;
}
