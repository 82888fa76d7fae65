// A catalog of the user's own: a range whose header names its columns, in any order.
import { CellParameter, RangeParameter, designation, label, readTable, type Inputs } from "../../cells";
import { isEmptyOrZero, valueOf, type Range } from "../../cells/cell";
import { readMeasure } from "../../cells/measure";
import { houseUnit } from "../../cells/part";
import { impossible } from "../../common/refusal";
import { fold, snakeCase } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { CUSTOM, describedBearing, type Bearing } from "../../core/bearings/bearing";
import { inRow } from "../../core/bearings/in-row";
import { PROPERTIES } from "./arguments";

const anyText = { find: (text: string) => text, accepts: t("a name", "um nome") };

const COLUMNS = {
  designation: designation(label("designação", "Designation", "Designação"), anyText),
  series: designation(label("série", "Series", "Série"), anyText).optional(),
  ...PROPERTIES,
};

const REQUIRED = ["designation", "bore", "outer", "width", "c", "c0"];

interface Column {
  readonly key: string;
  readonly index: number;
  readonly parameter: CellParameter<unknown>;
}

/** The column that a title names, such as "bore", "furo", "bore_mm" or "c_kn". */
function columnOf(title: string, index: number): Column | undefined {
  const [, name, unit] = /^(.*?)(mm|rpm|kg|kn)?$/s.exec(fold(title)) ?? [];
  const entries = Object.entries<CellParameter<unknown>>(COLUMNS);
  const [key, usual] = entries.find(([key, { label }]) => name === fold(key) || name === fold(label.ptName)) ?? [];
  if (!key || !usual) return undefined;
  const isKilonewtons = unit === "kn" && usual.reader.quantity === "force";
  if (unit && !isKilonewtons && unit !== houseUnit(usual.reader)) {
    throw impossible(
      t(
        `the column "${title}" cannot be in that unit; name it "${snakeCase(key)}".`,
        `a coluna "${title}" não pode estar nessa unidade; chame-a "${snakeCase(key)}".`,
      ),
    );
  }
  const { reader } = isKilonewtons
    ? usual.map((force, cell) => (readMeasure(cell, "force").hasUnit ? force : 1000 * Number(force)))
    : usual;
  return {
    key,
    index,
    parameter: new CellParameter(usual.label, { ...reader, zeroIsEmpty: true }, !REQUIRED.includes(key)),
  };
}

function columnsOf(header: readonly unknown[]): Column[] {
  const columns = header.flatMap((cell, index) =>
    isEmptyOrZero(cell) ? [] : (columnOf(String(valueOf(cell)), index) ?? []),
  );
  const keys = columns.map(({ key }) => key);
  const repeated = keys.find((key, i) => keys.indexOf(key) < i);
  if (repeated) {
    const name = snakeCase(repeated);
    throw impossible(
      t(`the header names ${name} twice; name it once.`, `o cabeçalho traz ${name} duas vezes; deixe só uma.`),
    );
  }
  const lacking = REQUIRED.filter((key) => !keys.includes(key));
  if (lacking.length === 0) return columns;
  throw impossible(
    t(
      en`its first row must name the columns ${REQUIRED}; it lacks ${lacking}.`,
      pt`a primeira linha deve nomear as colunas ${REQUIRED}; falta ${lacking}.`,
    ),
  );
}

function readCatalog(range: Range): Bearing[] {
  const headerIndex = range.findIndex((cells) => !cells.every(isEmptyOrZero));
  const columns = columnsOf(range[headerIndex] ?? []);
  // The header is blanked and not cut off, so that rows keep their numbers.
  const body = range.map((cells, i) => columns.map(({ index }) => (i > headerIndex ? cells[index] : null)));
  const rows = readTable(body, Object.fromEntries(columns.map(({ key, parameter }) => [key, parameter])));
  return rows.map((cells) => {
    const stated = cells as unknown as Inputs<typeof COLUMNS>;
    const { designation, series } = stated;
    return inRow(cells.row, () => describedBearing({ ...CUSTOM, designation, series }, stated));
  });
}

export const ownCatalog = new RangeParameter(
  label(
    "catálogo",
    "Your own bearings, in place of the built-in ones, under a header with at least designation, bore, outer, width, c and c0",
    "Seus próprios rolamentos, em vez dos internos, sob um cabeçalho com ao menos designation, bore, outer, width, c e c0",
  ),
  { read: readCatalog },
).optional();
