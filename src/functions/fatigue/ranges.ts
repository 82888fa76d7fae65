// The ranges of this family that are not plain tables.
import {
  ANY_SIGN,
  RangeParameter,
  label,
  quantity,
  readTable,
  sideBySide,
  tableRows,
  wordOr,
  type CellParameter,
} from "../../cells";
import { isEmptyOrZero, widthOf, type Range } from "../../cells/cell";
import { readPart } from "../../cells/part";
import { isWord, readNumbered } from "../../cells/tables";
import { impossible } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { t } from "../../common/text";
import type { CycleBlock } from "../../core/fatigue/damage";

/** Exactly two cells, in which 0 is a value. */
export function readExtremes(range: Range, item: CellParameter<number>): readonly [number, number] {
  const size = range.length * widthOf(range);
  if (size !== 2) {
    throw impossible(
      t(
        `give exactly two cells, the extremes of the cycle, and not ${size}.`,
        `informe exatamente duas células, os extremos do ciclo, e não ${size}.`,
      ),
    );
  }
  const [first, second] = range.flat();
  return [readNumbered(item, first, 1), readNumbered(item, second, 2)];
}

const count = quantity("number", label("contagem", "Number of cycles", "Número de ciclos"), { min: 0 });

const life = wordOr(quantity("number", label("vida", "Life, in cycles", "Vida, em ciclos")), {
  infinite: ["infinita"],
}).map((cycles) => (cycles === "infinite" ? Infinity : cycles));

/** Counts beside their lives, or one count for every life. */
export function* readBlocks(counts: Range, lives: Range): Iterable<{ count: number; life: number }> {
  if (counts.length * widthOf(counts) > 1) return yield* tableRows(sideBySide(counts, lives), { count, life });
  const each = readPart(count, counts[0]?.[0], () => t("the count", "a contagem"));
  for (const row of tableRows(sideBySide(lives), { life })) yield { count: each, life: row.life };
}

const EXTREMES = {
  maxStress: quantity("stress", label("tensão_máx", "One extreme of the cycle", "Um extremo do ciclo"), ANY_SIGN),
  minStress: quantity("stress", label("tensão_mín", "The other extreme", "O outro extremo"), ANY_SIGN),
};

const COUNTED = { ...EXTREMES, count };

/** The folded titles by which those three columns are found. */
const TITLES = [
  ["maxstress", "max", "tensaomax"],
  ["minstress", "min", "tensaomin"],
  ["count", "contagem"],
];

function readCycles(range: Range): CycleBlock[] {
  const isFilled = (cells: readonly unknown[]) => !cells.every(isEmptyOrZero);
  const header = range.findIndex(isFilled);
  const titles = (range[header] ?? []).map((cell) => (isWord(cell) ? fold(cell) : ""));
  const [max = -1, min = -1, counts = -1] = TITLES.map((names) => titles.findIndex((title) => names.includes(title)));
  if (max < 0 || min < 0) return readTable(range, widthOf(range) > 2 ? COUNTED : EXTREMES);
  // The count of a constant history is a header alone.
  if (range.findLastIndex(isFilled) === header) return [];
  const places = counts < 0 ? [max, min] : [max, min, counts];
  return [...tableRows(columnsAt(range, places), counts < 0 ? EXTREMES : COUNTED)];
}

function* columnsAt(range: Range, places: readonly number[]) {
  for (const cells of range) yield places.map((place) => cells[place]);
}

export const cycles = new RangeParameter(
  label(
    "ciclos",
    "Nominal stresses and counts, or the result of FATIGUE_RAINFLOW",
    "Tensões nominais e contagens, ou o resultado de FATIGUE_RAINFLOW",
  ),
  { read: readCycles, columns: { ...EXTREMES, count: count.default(1) } },
);
