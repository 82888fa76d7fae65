import { HEADINGS } from "../../core/headings";
import * as tables from "../../core/flat-belts/tables";
import { catalog, named, type LookUp } from "../catalog";

const flatBelt =
  (edition: string): LookUp["inputs"] =>
  ({ belt = "" }) => [
    { title: HEADINGS.belt, value: belt },
    { title: HEADINGS.edition, value: edition },
  ];

export const flatBelts = [
  catalog(tables.beltsSi, { lookUp: { inputs: flatBelt("si"), calls: { BELT_FLAT_DATA: [] } } }),
  catalog(tables.beltsInch, { lookUp: { inputs: flatBelt("us"), calls: { BELT_FLAT_DATA: [] } } }),
  catalog(tables.urethane, { lookUp: { inputs: flatBelt("us"), calls: { BELT_FLAT_DATA: [] } } }),
  catalog(tables.pulleyFactor),
  catalog(tables.velocityFactor),
  catalog(tables.crown),
  catalog(tables.relativeLife),
  catalog(tables.metalMaterials, {
    lookUp: { inputs: named((row) => row.material, HEADINGS.material), calls: { BELT_METAL_DATA: [] } },
  }),
  catalog(tables.metalLife),
  catalog(tables.metalPulley),
];
