import { FormulaDependencyTreeVirtual } from "@univerjs/engine-formula";
import { replace, type Mend } from "./mend";

const NOWHERE = { startRow: -1, startColumn: -1, endRow: -1, endColumn: -1 };

const { prototype } = FormulaDependencyTreeVirtual;

/**
 * Univer takes the copies of a conditional format's formula for cells near the sheet's corner, and finds false circles
 * through them. They stand in no cell, and this says so.
 */
export const ruleFormulas: Mend = () => [
  replace<typeof prototype.toRTreeItem>(
    prototype,
    "toRTreeItem",
    (placesOf) =>
      function (this: typeof prototype) {
        const places = placesOf.call(this);
        return this.formulaId ? places.map((place) => ({ ...place, range: NOWHERE })) : places;
      },
  ),
];
