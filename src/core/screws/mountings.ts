import mountingsCsv from "../../../catalogs/screws/mountings.csv";
import { lazyTable, listed, type RowOf } from "../table";

const NAMES = ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"] as const;

const table = lazyTable(mountingsCsv, {
  mounting: NAMES,
  euler_factor: "number",
  buckling_coefficient: "number",
  speed_coefficient: "number",
  spring_end_constant: "number",
});

/** The two end conditions of a screw or spring, as the coefficients of each method. */
export type Mounting = RowOf<typeof table>;

export function mountingNamed(name: (typeof NAMES)[number]): Mounting {
  return listed(table().find(({ mounting }) => mounting === name));
}
