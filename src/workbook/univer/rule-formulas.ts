import { FormulaDependencyTreeVirtual } from "@univerjs/engine-formula";
import { lazy } from "../../common/lazy";

const NOWHERE = { startRow: -1, startColumn: -1, endRow: -1, endColumn: -1 };

/**
 * Univer takes the copies of a conditional format's formula for cells near the sheet's corner, finds false circles
 * through them, and leaves real cells at 0. They stand in no cell, and this says so, once for the process.
 */
export const unseatRuleFormulas = lazy(() => {
  const { prototype } = FormulaDependencyTreeVirtual;
  const { toRTreeItem } = prototype;
  prototype.toRTreeItem = function (this: FormulaDependencyTreeVirtual) {
    const places = toRTreeItem.call(this);
    return this.formulaId ? places.map((place) => ({ ...place, range: NOWHERE })) : places;
  };
});
