// Univer has neither charts nor print set-up. A sheet keeps ours as custom data, which is saved with it.
import type { ICommandInfo, IRange, Workbook, Worksheet } from "@univerjs/core";
import { InsertColMutation, InsertRowMutation, RemoveColMutation, RemoveRowMutation } from "@univerjs/sheets";
import type { Area } from "../address";
import type { SheetPlan } from "../plan";
import { areaOf } from "./areas";

export type Extras = Pick<SheetPlan, "charts" | "print">;

export function extrasOf(sheet: Worksheet): Extras {
  return (sheet.getCustomMetadata()?.extras as Extras | undefined) ?? {};
}

const ROWS = { start: "row", count: "rows" } as const;
const COLUMNS = { start: "column", count: "columns" } as const;

const CHANGES = new Map([
  [InsertRowMutation.id, { axis: ROWS, inserts: true }],
  [RemoveRowMutation.id, { axis: ROWS, inserts: false }],
  [InsertColMutation.id, { axis: COLUMNS, inserts: true }],
  [RemoveColMutation.id, { axis: COLUMNS, inserts: false }],
]);

/** Moves a sheet's extras with the rows or columns that a command has inserted or removed. */
export function moveExtras(book: Workbook, { id, params }: ICommandInfo): void {
  const change = CHANGES.get(id);
  if (!change) return;
  const { subUnitId, range } = params as { subUnitId: string; range: IRange };
  const sheet = book.getSheetBySheetId(subUnitId);
  if (!sheet?.getCustomMetadata()?.extras) return;

  const { start, count } = change.axis;
  const { [start]: at, [count]: size } = areaOf(range);
  const movedIndex = (index: number) =>
    index < at ? index : change.inserts ? index + size : Math.max(at, index - size);
  const moved = (area: Area): Area => {
    const [first, end] = [movedIndex(area[start]), area[start] + area[count]];
    return { ...area, [start]: first, [count]: Math.max(1, (end === at ? end : movedIndex(end)) - first) };
  };

  const { charts, print } = extrasOf(sheet);
  const extras: Extras = {
    charts: charts?.map((chart) => ({
      ...chart,
      area: moved(chart.area),
      series: chart.series.map((series) => ({ ...series, x: moved(series.x), y: moved(series.y) })),
    })),
    print: print && { area: moved(print.area), breaks: start === "row" ? print.breaks.map(movedIndex) : print.breaks },
  };
  sheet.setCustomMetadata({ extras });
}
