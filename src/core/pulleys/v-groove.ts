import groovesCsv from "../../../catalogs/pulleys/v-grooves.csv";
import { lazyTable } from "../table";

const grooves = lazyTable(groovesCsv, { section: "text", from_diameter_mm: "number" });

/** The smallest pitch diameter, in mm, for which NBR 8319 has a groove of this section; nothing for narrow sections. */
export function smallestGroovedDiameter(section: string): number | undefined {
  return grooves().find((row) => row.section === section)?.from_diameter_mm;
}
