// A spectrum: cycles by their extremes, or by their range or amplitude and their mean.
import { ANY_SIGN, RangeParameter, label, quantity, tableRows } from "../../cells";
import { quoted, type Range } from "../../cells/cell";
import { columnsByTitle, columnsInOrder, keyOf } from "../../cells/columns";
import { columnHolds, findHeading } from "../../cells/heading";
import type { Layout } from "../../cells/layout";
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import type { CycleBlock } from "../../core/fatigue/damage";
import { count } from "./ranges";

const EXTREMES = {
  maxStress: quantity("stress", label("tensão_máx", "One extreme of the cycle", "Um extremo do ciclo"), ANY_SIGN),
  minStress: quantity("stress", label("tensão_mín", "The other extreme", "O outro extremo"), ANY_SIGN),
};

const SWING = {
  range: quantity("stress", label("variação", "Stress range", "Variação de tensão"), { min: 0 }),
  amplitude: quantity("stress", label("amplitude", "Stress amplitude", "Amplitude de tensão"), { min: 0 }),
  mean: quantity("stress", label("média", "Mean stress", "Tensão média"), ANY_SIGN).default(0),
};

const titles = {
  maxStress: ["max"],
  minStress: ["min"],
  range: ["stress range", "variação de tensão"],
  amplitude: ["alternating", "alternada", "stress amplitude", "alternating stress", "tensão alternada"],
  mean: ["mean stress", "tensão média"],
  count: ["cycles", "ciclos", "n"],
};

const IN_ORDER = { columns: { ...EXTREMES, count }, titles };
const BY_TITLE = { columns: { ...EXTREMES, ...SWING, count }, titles };

/** The columns that give a cycle; the first pair or single that the heading has is used. */
const FORMS = [["maxStress", "minStress"], ["range", "mean"], ["amplitude", "mean"], ["range"], ["amplitude"]];

function cyclesLayout(range: Range): Layout {
  const heading = findHeading(range, { knows: (title) => keyOf(title, BY_TITLE) !== undefined });
  const keys = heading.titles.map((title) => keyOf(title, BY_TITLE));
  const form = FORMS.find((needed) => needed.every((key) => keys.includes(key)));
  const hasLoneExtreme = form?.length === 1 && keys.some((key) => key && key in EXTREMES);
  if (hasLoneExtreme || (!form && keys.includes("mean"))) throw halfACycle();
  if (!form) return { heading, columns: columnsInOrder(heading, IN_ORDER) };

  const unknown = keys.includes("count")
    ? undefined
    : heading.titles.find((_, i) => !keys[i] && columnHolds(range, heading, i, "figure"));
  if (unknown) throw unknownColumn(unknown.text);
  const used = Object.entries(BY_TITLE.columns).filter(([key]) => key === "count" || form.includes(key));
  return { heading, columns: columnsByTitle(heading, { columns: Object.fromEntries(used), titles }) };
}

const halfACycle = () =>
  impossible(
    t(
      "its titles give half a cycle; name max and min, or range or amplitude with mean.",
      "os títulos dão só parte do ciclo; informe máx e mín, ou variação ou amplitude com média.",
    ),
  );

const unknownColumn = (title: string) =>
  impossible(
    t(
      en`the column titled ${quoted(title)} holds numbers, and none is titled count; title it count, or leave it out.`,
      pt`a coluna de título ${quoted(title)} contém números, e nenhuma se chama contagem; chame-a contagem, ou deixe-a de fora.`,
    ),
  );

/** Reads every row once to refuse a bad one, and again when it is used, so that a long spectrum is never held. */
function readCycles(range: Range): Iterable<CycleBlock> & { readonly length: number } {
  const layout = cyclesLayout(range);
  let length = 0;
  for (const blocks = cycleBlocks(range, layout); !blocks.next().done;) length++;
  return { length, [Symbol.iterator]: () => cycleBlocks(range, layout) };
}

function* cycleBlocks(range: Range, layout: Layout): Generator<CycleBlock> {
  const has = (key: string) => layout.columns.some((column) => column.key === key);
  const { heading } = layout;
  // The count of a constant history is a header alone.
  const isNamed = heading.titles.some((title) => keyOf(title, BY_TITLE));
  if (isNamed && !heading.titles.some((_, i) => columnHolds(range, heading, i, "anything"))) return;

  const counted = { count: has("count") ? count : count.default(1) };
  if (has("maxStress")) return yield* tableRows(range, { columns: { ...EXTREMES, ...counted } }, layout);
  const [swing, share] = has("range") ? (["range", 0.5] as const) : (["amplitude", 1] as const);
  const columns = { ...SWING, ...counted, [has("range") ? "amplitude" : "range"]: SWING[swing].optional() };
  for (const cycle of tableRows(range, { columns }, layout)) {
    const [mean, amplitude] = [cycle.mean, share * cycle[swing]];
    yield { maxStress: mean + amplitude, minStress: mean - amplitude, count: cycle.count, row: cycle.row };
  }
}

export const cycles = new RangeParameter(
  label(
    "ciclos",
    "Nominal stresses and counts, or the result of FATIGUE_RAINFLOW",
    "Tensões nominais e contagens, ou o resultado de FATIGUE_RAINFLOW",
  ),
  { read: readCycles, layout: cyclesLayout, columns: { ...EXTREMES, count: count.default(1) } },
);
