import diametersCsv from "../../../catalogs/v-belts/pulley-diameters.csv";
import { lazy } from "../../common/lazy";
import { lazyTable } from "../table";

const rows = lazyTable(diametersCsv, { diameter_mm: "number" });

/** Standard pulley diameters, in mm, rising: the R40 preferred numbers. */
export const stockDiameters = lazy(() => rows().map((row) => row.diameter_mm));
