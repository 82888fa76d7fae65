// The ranges of this family that are not plain tables.
import { label, quantity, sideBySide, tableRows, wordOr, type CellParameter } from "../../cells";
import { widthOf, type Range } from "../../cells/cell";
import { readPart } from "../../cells/part";
import { readNumbered } from "../../cells/tables";
import { impossible } from "../../common/refusal";
import { t } from "../../common/text";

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

export const count = quantity("number", label("contagem", "Number of cycles", "Número de ciclos"), { min: 0 });

const life = wordOr(quantity("number", label("vida", "Life, in cycles", "Vida, em ciclos")), {
  infinite: ["infinita"],
}).map((cycles) => (cycles === "infinite" ? Infinity : cycles));

/** Counts beside their lives, or one count for every life. */
export function* readBlocks(counts: Range, lives: Range): Iterable<{ count: number; life: number }> {
  if (counts.length * widthOf(counts) > 1)
    return yield* tableRows(sideBySide(counts, lives), { columns: { count, life } });
  const each = readPart(count, counts[0]?.[0], () => t("the count", "a contagem"));
  for (const row of tableRows(sideBySide(lives), { columns: { life } })) yield { count: each, life: row.life };
}
