// What a file may be, what its columns may then mean, and the sheet that it becomes.
import type { CellParameter, RangeParameter } from "../../cells";
import type { QuantityKind } from "../../cells/units";
import { t, type Text } from "../../common/text";
import { PROPERTIES } from "../../functions/bearings/arguments";
import { ownCatalog } from "../../functions/bearings/own-catalog";
import { bearingDutyCycle } from "../../templates/bearings/duty-cycle";
import { fatigueRainflow } from "../../templates/fatigue/rainflow";
import { inputsOf, type TableInput, type Template } from "../../templates/template";
import { tensileTest } from "../../templates/tensile/tensile-test";
import { parameterOf } from "../../templates/with-rows";

export interface Meaning {
  /** The title by which the table's reader knows the column. */
  readonly key: string;
  readonly label: Text;
  readonly kind?: QuantityKind;
}

export interface Kind {
  readonly title: Text;
  /** The argument whose reader finds the columns. A plain table has none. */
  readonly parameter?: RangeParameter<unknown>;
  readonly meanings: readonly Meaning[];
  readonly sheet?: { readonly template: Template; readonly table: TableInput };
  /** Inputs of the sheet whose examples would give a wrong result, each with the meaning that makes it needless. */
  readonly asks?: Readonly<Record<string, { readonly unless?: string }>>;
}

/** A history of anything but stress, which a scale turns into one. */
export const SIGNAL = "signal";

function worked(template: Template, ...more: Meaning[]): Omit<Kind, "title"> {
  const table = inputsOf(template).find((input) => input.type === "input table") as TableInput;
  const meanings = table.columns.map(({ name, label, kind }) => ({ key: name, label, kind }));
  return { sheet: { template, table }, parameter: parameterOf(template, table), meanings: [...meanings, ...more] };
}

const property = ([key, { label, reader }]: [string, CellParameter<unknown>]): Meaning => ({
  key,
  label: label.help,
  kind: reader.quantity,
});

/** In the order in which a file is tried. */
export const KINDS = {
  catalog: {
    title: t("Bearing catalog", "Catálogo de rolamentos"),
    parameter: ownCatalog,
    meanings: [
      { key: "designation", label: t("Designation", "Designação") },
      { key: "series", label: t("Series", "Série") },
      ...Object.entries(PROPERTIES).map(property),
    ],
  },
  tensile: {
    title: tensileTest.title,
    ...worked(
      tensileTest,
      { key: "stress", label: t("Stress", "Tensão"), kind: "stress" },
      { key: "strain", label: t("Strain", "Deformação"), kind: "strain" },
    ),
    asks: { diameter: { unless: "stress" }, thickness: { unless: "stress" }, gauge_length: { unless: "strain" } },
  },
  duty: { title: t("Bearing duty", "Regime de um rolamento"), ...worked(bearingDutyCycle), asks: { bearing: {} } },
  history: {
    title: t("Load history", "Histórico de carga"),
    ...worked(fatigueRainflow, { key: SIGNAL, label: t("Strain or force", "Deformação ou força") }),
  },
  table: { title: t("Just a table", "Só uma tabela"), meanings: [] },
} satisfies Record<string, Kind>;

export const ALL_KINDS: readonly Kind[] = Object.values(KINDS);
