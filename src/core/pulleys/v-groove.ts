import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import * as tables from "./tables";

/** The smallest pitch diameter, in mm, for which NBR 8319 has a groove of this section; nothing for narrow sections. */
export function smallestGroovedDiameter(section: string): number | undefined {
  return tables.vGrooves().find((row) => row.section === section)?.from_diameter_mm;
}

/** The rim of a V pulley, in mm and degrees. Source: NBR 8319. */
export function groovedRim(section: string, pitchDiameter: number, grooveCount: number) {
  const row = tables
    .vGrooves()
    .find(
      (groove) =>
        groove.section === section &&
        atLeast(pitchDiameter, groove.from_diameter_mm) &&
        atMost(pitchDiameter, groove.to_diameter_mm ?? Infinity),
    );
  if (!row) throw noGroove(smallestGroovedDiameter(section));
  const outsideDiameter = pitchDiameter + 2 * row.above_pitch_mm;
  return {
    grooveAngle: row.groove_angle_deg,
    topWidth: row.top_width_mm,
    pitchWidth: row.pitch_width_mm,
    spacing: row.spacing_mm,
    spacingTolerance: row.spacing_tolerance_mm,
    edge: row.edge_mm,
    abovePitch: row.above_pitch_mm,
    depth: row.depth_mm,
    outsideDiameter,
    rootDiameter: outsideDiameter - 2 * row.depth_mm,
    faceWidth: (grooveCount - 1) * row.spacing_mm + 2 * row.edge_mm,
  };
}

function noGroove(least: number | undefined) {
  if (least === undefined) {
    return uncovered(
      t("grooves are listed for sections A to E only.", "há canais tabelados só para as seções A a E."),
      "section",
    );
  }
  return uncovered(
    t(en`this section's grooves start at ${least} mm.`, pt`os canais desta seção começam em ${least} mm.`),
    "section",
    "pitchDiameter",
  );
}
