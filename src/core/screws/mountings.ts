import { listed, type RowOf } from "../table";
import * as tables from "./tables";

/** The two end conditions of a screw or spring, as the coefficients of each method. */
export type Mounting = RowOf<typeof tables.mountings>;

export function mountingNamed(name: (typeof tables.MOUNTINGS)[number]): Mounting {
  return listed(tables.mountings().find(({ mounting }) => mounting === name));
}
