// A range with a heading, such as a file's, as the rows of a sheet's input table.
import { RangeParameter, label, quantity, table } from "../cells";
import { isEmpty, quoted, type Range } from "../cells/cell";
import { inHouseUnit, type Layout } from "../cells/layout";
import { readPart } from "../cells/part";
import { layoutOf } from "../cells/tables";
import { Refusal, impossible } from "../common/refusal";
import { fold } from "../common/spelling";
import { en, pt, t } from "../common/text";
import type { Figure } from "./figures";
import { calledBy } from "./parts";
import type { InputColumn, Item, TableInput, Template } from "./template";

export function figureReader({ kind, bounds, isOptional }: InputColumn) {
  const reader = quantity(kind, label("", "", ""), bounds);
  return isOptional ? reader.optional() : reader;
}

/** The argument that an input table stands for, so that a sheet reads a heading as its function does. */
export function parameterOf({ crossCheck }: Template, input: TableInput): RangeParameter<unknown> {
  const { key = input.name, of = calledBy(crossCheck.call) } = input.origin ?? {};
  const declared = of.parameters.find(({ name }) => fold(name) === fold(key))?.parameter;
  if (declared instanceof RangeParameter && declared.reader.layout) return declared;
  const columns = input.columns.map((column) => [column.name, figureReader(column)] as const);
  return table(label("", "", ""), Object.fromEntries(columns));
}

/** The figures of a range in house units, in the order of the table's columns. */
export function rowsFor(template: Template, input: TableInput, range: Range): TableInput["value"] {
  const parameter = parameterOf(template, input);
  const layout = layoutOf(parameter, range);
  if (layout instanceof Refusal) throw layout;
  parameter.reader.read(range);
  const sources = input.columns.map((column) => sourceOf(column, input, layout));
  const isRead = (cells: readonly unknown[]) => layout.columns.some(({ index }) => !isEmpty(cells[index]));
  const { firstRow } = layout.heading;
  return range.flatMap((cells, row) =>
    row >= firstRow && isRead(cells) ? [sources.map((read) => read(cells, row + 1))] : [],
  );
}

function sourceOf(column: InputColumn, input: TableInput, { columns, heading }: Layout) {
  const standIn = input.standIns?.[column.name];
  const own = input.columns.length === 1 ? columns[0] : columns.find(({ key }) => fold(key) === fold(column.name));
  const place = own ?? columns.find(({ key }) => key === standIn?.key);
  if (own?.kind === "number" && column.kind !== "number") {
    const title = quoted(heading.titles[own.index]?.text);
    throw impossible(
      t(
        en`the column ${title} holds no ${column.label.en.toLowerCase()}; convert it first.`,
        pt`a coluna ${title} não contém ${column.label.pt.toLowerCase()}; converta-a antes.`,
      ),
    );
  }
  const reader = figureReader({ ...column, kind: place?.kind ?? column.kind });
  return (cells: readonly unknown[], row: number) => {
    const where = () => t(`${column.name} in row ${row}`, `${column.name} na linha ${row}`);
    const figure = readPart(reader, place && inHouseUnit(cells[place.index], place), where) ?? null;
    return own || !standIn || !figure ? figure : { formula: `${figure}*${standIn.times}` };
  };
}

/** The most rows that a table can be given. */
export const mostRows = ({ room, grows }: TableInput): number => grows?.upTo ?? room;

/** A template in which a table, and all that has a row for each of its rows, has room for what it holds. */
export function grownFor(template: Template, input: TableInput): Template {
  const [old, room] = [input.room, input.value.length];
  if (room <= old) return template;
  const grown = <T extends Item>(item: T): T => {
    if (item === input) return { ...item, room };
    if (!("name" in item) || !input.grows?.with.includes(item.name)) return item;
    return item.type === "table" ? { ...item, rows: room } : { ...item, room };
  };
  const resampled = (figure: Figure): Figure => {
    if (!("plots" in figure)) return figure;
    const plots = figure.plots.map((plot) =>
      "samples" in plot.points && plot.points.samples === old
        ? { ...plot, points: { ...plot.points, samples: room } }
        : plot,
    );
    return { ...figure, plots };
  };
  const { inputs, steps, figures } = template;
  return { ...template, inputs: inputs.map(grown), steps: steps.map(grown), figures: figures.map(resampled) };
}
