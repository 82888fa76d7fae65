import { t } from "../../common/text";
import { HEADINGS } from "../../core/headings";
import * as tables from "../../core/ropes/tables";
import { catalog, type LookUp, type Row } from "../catalog";

/** A rope's figures need a diameter too, which starts as one in the rope's range. */
const ropeOf = (name: (row: Row) => string, diameter: (row: Row) => number): LookUp => ({
  inputs: (row) => [
    { title: t("Rope", "Cabo"), value: name(row) },
    { title: HEADINGS.diameter, unit: "mm", value: diameter(row) },
  ],
  calls: { ROPE_DATA: [] },
});

export const ropes = [
  catalog(tables.metricRopes, {
    lookUp: ropeOf(
      (row) => `${row.construction} ${row.core} 1960`,
      () => 20,
    ),
  }),
  catalog(tables.textbookRopes, {
    lookUp: ropeOf(
      (row) => `${row.construction} ${row.steel}`,
      (row) => Math.round(12.7 * (Number(row.min_diameter_in) + Number(row.max_diameter_in))),
    ),
  }),
  catalog(tables.sizes),
  catalog(tables.duties),
  catalog(tables.sheaves),
  catalog(tables.pressures),
  catalog(tables.bending),
  catalog(tables.fatigue),
  catalog(tables.bendEfficiency),
  catalog(tables.relativeLife),
  catalog(tables.steels),
  catalog(tables.wireGrades),
];
