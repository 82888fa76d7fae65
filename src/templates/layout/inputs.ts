import { findUnit, readMeasure } from "../../cells/measure";
import { leadingNumber } from "../../cells/number-text";
import { describeBounds, type Bounds } from "../../cells/quantities";
import { QUANTITIES, type QuantityKind, type Unit } from "../../cells/units";
import { wordsIn } from "../../cells/words";
import { en, pt, t, type Text } from "../../common/text";
import { a1, areaAt, type Area } from "../../workbook/address";
import { SHARING_NOTE, type Validation } from "../../workbook/plan";
import type { Input, MeasureInput, TextInput, WordInput } from "../template";
import { areaOf, columnOf, type Content, type Page, type Piece } from "./page";
import { COLORS, SPANS, STYLES, type Span } from "./styles";
import { IS_FROZEN, WORDING, quotedText, worded } from "./wording";

/** Beside the user's entry stands what the formulas read: the figure in its house unit, or the English word. */
const READING = [10, 10] as const;
const READING_UNIT = [11, 11] as const;
/** Words and designations need a wider cell than figures. */
const WIDE_ENTRY = [8, 9] as const;
const READING_FORMAT = "[<1]General;[<1000]0.00;0";
/** A word's reading would only repeat it, and in English. */
const UNSEEN = ";;;";
const LARGEST = 1e300;

/** An input's hint. Once the sheet is frozen, it says whether changing the input needs the add-in. */
export function hintOf(page: Page, input: Input, span: Span, hint: Text | undefined): Piece {
  const piece = { span, style: { ...STYLES.small, wrap: true } };
  if (!page.needsAddIn.has(input)) return { ...piece, value: hint };
  const isFrozen = `${a1(page.names.get(SHARING_NOTE) as Area, "$")}<>""`;
  page.highlights.push({ area: areaOf(page.row, span), formula: `=${isFrozen}`, style: COLORS.halt });
  const formula = worded`IF(${IS_FROZEN},${WORDING.onlyWithAddIn},${hint ?? '""'})`;
  return { ...piece, formula, longest: page.scope.text(hint ?? "") };
}

function describeInput(page: Page, input: Input): Piece[] {
  return [
    { span: SPANS.label, value: input.label },
    { span: SPANS.symbol, value: input.symbol, style: STYLES.symbol },
    hintOf(page, input, SPANS.equation, input.hint ?? (input.isOptional ? WORDING.optional : undefined)),
  ];
}

export function demand(page: Page, { label }: Input, unless: string, accepted: Text): void {
  const sentence = t(
    en`Check the input “${label}”: give ${accepted}.`,
    pt`Confira o dado “${label}”: informe ${accepted}.`,
  );
  page.obstacles.push({ when: `NOT(IFERROR(${unless},FALSE))`, sentence: quotedText(sentence) });
}

/** The conditions for figures from `least` to `most` to lie within bounds. */
export function withinBounds({ min, above, max, below }: Bounds, least: string, most: string): string[] {
  const limits = [
    [least, ">=", min],
    [least, ">", above],
    [most, "<=", max],
    [most, "<", below],
  ] as const;
  return limits.flatMap(([value, relation, limit]) => (Number.isFinite(limit) ? `${value}${relation}${limit}` : []));
}

/** What a cell may reject as it is typed. With a unit beside it, that is no more than the sign. */
export function figureRule(page: Page, area: Area, kind: QuantityKind, bounds: Bounds, hasUnit: boolean): Validation {
  const low = Math.max(bounds.min ?? bounds.above ?? -LARGEST, -LARGEST);
  const high = bounds.max ?? bounds.below ?? LARGEST;
  const limits = hasUnit ? { min: low >= 0 ? 0 : -LARGEST, max: LARGEST } : { min: low, max: high };
  const accepted = describeBounds(kind, bounds);
  const message = page.scope.text(t(en`Type ${accepted}, without a unit.`, pt`Digite ${accepted}, sem unidade.`));
  const rule = bounds.whole ? { min: Math.max(low, -1e9), max: Math.min(high, 1e9), whole: true } : limits;
  return { area, rule, isStrict: true, message };
}

function offer(page: Page, area: Area, entries: Area, isStrict: boolean): void {
  const message = page.scope.text(t("Choose from the list.", "Escolha na lista."));
  page.validations.push({ area, rule: { list: columnOf(entries, 0) }, isStrict, message });
}

/** A look-up ignores letter case, so it could not tell mN from MN. */
const isOffered = ({ symbol }: Unit) => !/^m[NW]/.test(symbol);

/** A default such as "10 hp" as the two cells that hold it. */
function entryOf({ kind, value }: MeasureInput): { content: Content; unit: string } {
  const quantity = QUANTITIES[kind];
  if (typeof value === "object") return { content: value ?? {}, unit: quantity.house };
  const typed = typeof value === "string" && quantity.house !== "" ? leadingNumber(value.trim()) : undefined;
  const unit = typed?.rest.trim() ? findUnit(typed.rest.trim(), quantity) : undefined;
  if (typed && unit && isOffered(unit)) return { content: { value: typed.value }, unit: unit.symbol };
  return { content: { value: readMeasure(value, kind).value }, unit: quantity.house };
}

export function layMeasure(page: Page, input: MeasureInput): void {
  const { name, kind, bounds, isOptional } = input;
  const { house, units } = QUANTITIES[kind];
  const entry = areaOf(page.row, SPANS.value);
  const unitCell = areaOf(page.row, SPANS.unit);
  const { content, unit } = entryOf(input);
  const pieces: Piece[] = [...describeInput(page, input), { span: SPANS.value, ...content, style: STYLES.input }];

  let inHouseUnit = a1(entry);
  if (house !== "") {
    const hasOffset = units.some(({ offset }) => offset !== 0);
    const rows = units
      .filter(isOffered)
      .map(({ symbol, factor, offset }) => [symbol, factor, ...(hasOffset ? [offset] : [])]);
    const table = page.lookUp(house, rows);
    const looked = (column: number) => `VLOOKUP(${a1(unitCell)},${a1(table, "$")},${column},FALSE)`;
    inHouseUnit = hasOffset ? `(${a1(entry)}+${looked(3)})*${looked(2)}` : `${a1(entry)}*${looked(2)}`;
    offer(page, unitCell, table, true);
    pieces.push(
      { span: SPANS.unit, value: unit, style: { ...STYLES.input, ...STYLES.unit } },
      { span: READING_UNIT, value: house, style: { ...STYLES.small, ...STYLES.unit } },
    );
  }
  const isRead = house !== "" || isOptional;
  if (isRead) {
    const figure = `IF(ISNUMBER(${a1(entry)}),${inHouseUnit},NA())`;
    const formula = isOptional ? `IF(${a1(entry)}="","",${figure})` : figure;
    pieces.push({ span: READING, formula, style: { ...STYLES.small, align: "right", numberFormat: READING_FORMAT } });
  }
  const row = page.line(pieces, { style: STYLES.ruled });
  page.name(name, isRead ? areaOf(row, READING) : entry);
  page.validations.push(figureRule(page, entry, kind, bounds, house !== ""));

  const conditions = [
    `ISNUMBER(${name})`,
    ...withinBounds(bounds, name, name),
    ...(bounds.whole ? [`${name}=INT(${name})`] : []),
  ];
  const isSound = `AND(${conditions.join(",")})`;
  demand(page, input, isOptional ? `IF(${name}="",TRUE,${isSound})` : isSound, describeBounds(kind, bounds));
}

function layEntry(
  page: Page,
  input: WordInput | TextInput,
  value: Content["value"],
  reading: (entry: string) => string,
): Area {
  const entry = areaAt(areaOf(page.row, WIDE_ENTRY));
  const formula = `IF(${a1(entry)}="",${input.isOptional ? '""' : "NA()"},${reading(a1(entry))})`;
  // Excel shows text in the format "@" as it was typed: 6205 and 1/2 stay designations.
  const row = page.line(
    [
      ...describeInput(page, input),
      { span: WIDE_ENTRY, value, style: { ...STYLES.input, numberFormat: "@" } },
      { span: SPANS.source, formula, style: { numberFormat: UNSEEN } },
    ],
    { style: STYLES.ruled },
  );
  page.name(input.name, areaOf(row, READING));
  return entry;
}

export function layWord(page: Page, input: WordInput): void {
  const words = input.words();
  const english = Object.keys(words);
  const shown = wordsIn(words, page.scope.language);
  const value = input.value === null ? null : shown[english.indexOf(input.value)];
  if (value === undefined) throw new Error(`${input.name} has no word ${input.value}`);
  const table = page.lookUp(
    input.name,
    shown.map((word, i) => [word, english[i] ?? word]),
  );
  offer(
    page,
    layEntry(page, input, value, (entry) => `VLOOKUP(${entry}&"",${a1(table, "$")},2,FALSE)`),
    table,
    true,
  );
  demand(page, input, `ISTEXT(${input.name})`, t("a word from its list", "uma palavra da lista"));
}

export function layText(page: Page, input: TextInput): void {
  const entry = layEntry(page, input, input.value, (cell) => `${cell}&""`);
  const suggestions = input.suggestions?.() ?? [];
  if (suggestions.length > 0)
    offer(
      page,
      entry,
      page.lookUp(
        input.name,
        suggestions.map((text) => [text]),
      ),
      false,
    );
  demand(page, input, `ISTEXT(${input.name})`, t("its designation", "a designação"));
}
