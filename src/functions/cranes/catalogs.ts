import * as tables from "../../core/cranes/tables";
import { catalog } from "../catalog";

export const cranes = [
  catalog(tables.utilization),
  catalog(tables.groups),
  catalog(tables.mx),
  catalog(tables.mxSteelMill),
  catalog(tables.psi),
  catalog(tables.acceleration, { filters: [["duty", "is"]] }),
  catalog(tables.wind),
  catalog(tables.windShape),
  catalog(tables.loadCases),
  catalog(tables.accessLoads),
  catalog(tables.mechanismGroups),
  catalog(tables.hoistDiameters),
  catalog(tables.dinClasses),
];
