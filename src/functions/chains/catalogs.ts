import { t } from "../../common/text";
import * as tables from "../../core/chains/tables";
import { catalog, named } from "../catalog";

export const chains = [
  catalog(tables.rollerChains, {
    lookUp: { inputs: named((row) => row.chain, tables.CHAIN), calls: { CHAIN_DATA: [] } },
  }),
  catalog(tables.ratedPower),
  catalog(tables.lubrication),
  catalog(tables.stockTeeth),
  catalog(tables.strandFactor),
  catalog(tables.serviceFactor),
  catalog(tables.weldedChains, {
    filters: [
      ["grade", "is"],
      ["working_load_limit_t", "least"],
    ],
    lookUp: { inputs: named((row) => `G${row.grade}-${row.diameter_mm}`, t("Grade and diameter", "Grau e diâmetro")) },
  }),
  catalog(tables.weldedFactors),
];
