import { impossible, type Refusal } from "../common/refusal";
import { didYouMean } from "../common/spelling";
import { en, pt, same, t, type Text } from "../common/text";
import { withUnit, type CellValue } from "./cell";
import { leadingNumber } from "./number-text";
import { QUANTITIES, UNITS_WITHOUT_THOUSANDS, type Quantity, type QuantityKind, type Unit } from "./units";

/** A figure in its house unit. */
export interface Measure {
  readonly value: number;
  /** Whether the user wrote a unit. Some slips can be told only in a bare number. */
  readonly hasUnit: boolean;
}

/** Reads a number, or text with a number and perhaps a unit, as the given kind of quantity. */
export function readMeasure(cell: CellValue, kind: QuantityKind): Measure {
  const quantity = QUANTITIES[kind];
  const measure = typeof cell === "string" ? measureInText(cell, quantity) : { value: cell, hasUnit: false };
  if (typeof measure.value !== "number" || !Number.isFinite(measure.value)) throw unreadable(quantity);
  return measure as Measure;
}

function measureInText(text: string, quantity: Quantity): Measure {
  const number = leadingNumber(text.trim());
  if (!number) throw unreadable(quantity);
  const spelling = number.rest.trim();
  const unit = spelling === "" ? undefined : findUnit(spelling, quantity);
  if (number.asThousands !== undefined && !UNITS_WITHOUT_THOUSANDS.has(unit?.symbol ?? "")) {
    throw ambiguous(number.value, number.asThousands, spelling);
  }
  if (!unit) return { value: number.value, hasUnit: false };
  return { value: (number.value + unit.offset) * unit.factor, hasUnit: true };
}

const LOOK_ALIKES: Readonly<Record<string, string>> = { "²": "2", "³": "3", "⁴": "4", º: "°", "˚": "°" };

/** One form for N·m, N.m and Nm, and for mm², mm2 and mm^2. A mark counts as a product only after a letter. */
function plainSpelling(spelling: string): string {
  return spelling.replace(/(\p{L})[\s·⋅•×.*^-]+|\s/gu, "$1").replace(/[²³⁴º˚]/g, (mark) => LOOK_ALIKES[mark] ?? mark);
}

/** Spellings in their own letter case, and in lower case wherever that leaves a single unit. */
interface UnitIndex {
  readonly exact: Map<string, Unit>;
  readonly anyCase: Map<string, Unit | undefined>;
}

const indexes = new Map<Quantity, UnitIndex>();

function indexOf(quantity: Quantity): UnitIndex {
  let index = indexes.get(quantity);
  if (index) return index;
  index = { exact: new Map(), anyCase: new Map() };
  for (const unit of quantity.units) {
    for (const spelling of [unit.symbol, ...unit.aliases].map(plainSpelling)) {
      const lower = spelling.toLowerCase();
      const isShared = index.anyCase.has(lower) && index.anyCase.get(lower) !== unit;
      index.exact.set(spelling, unit);
      index.anyCase.set(lower, isShared ? undefined : unit);
    }
  }
  indexes.set(quantity, index);
  return index;
}

function unitSpelled(spelling: string, quantity: Quantity): Unit | undefined {
  const { exact, anyCase } = indexOf(quantity);
  const asTyped = exact.get(spelling);
  if (asTyped) return asTyped;
  const plain = plainSpelling(spelling);
  return exact.get(plain) ?? anyCase.get(plain.toLowerCase());
}

const TON = /^tons?$/i;

/** The unit of a quantity that a user's spelling names. */
export function findUnit(spelling: string, quantity: Quantity): Unit {
  const unit = unitSpelled(spelling, quantity);
  if (unit) return unit;
  if (TON.test(spelling) && unitSpelled("t", quantity)) {
    throw impossible(
      t(
        `"ton" may be 907, 1000 or 1016 kg; write "t" for the metric ton.`,
        `"ton" pode ser 907, 1000 ou 1016 kg; escreva "t" para a tonelada métrica.`,
      ),
    );
  }
  const other = Object.values(QUANTITIES).find((candidate) => unitSpelled(spelling, candidate));
  const [expected, hint] = [howToWrite(quantity), other ? same("") : didYouMean(spelling, symbolsOf(quantity))];
  const fault = other
    ? t(en`"${spelling}" is a unit for ${other.name}`, pt`"${spelling}" é unidade de ${other.name}`)
    : t(`"${spelling}" is not a known unit`, `"${spelling}" não é uma unidade conhecida`);
  throw impossible(t(en`${fault}; give ${expected}.${hint}`, pt`${fault}; informe ${expected}.${hint}`));
}

const symbolsOf = (quantity: Quantity) => quantity.units.map((unit) => unit.symbol);

function howToWrite(quantity: Quantity): Text {
  if (quantity.house === "") return quantity.name;
  const { name, house } = quantity;
  const symbols = symbolsOf(quantity);
  return t(
    en`${name}, as a number in ${house} or with a unit (${symbols})`,
    pt`${name}, como número em ${house} ou com unidade (${symbols})`,
  );
}

function unreadable(quantity: Quantity): Refusal {
  const expected = howToWrite(quantity);
  return impossible(t(en`give ${expected}.`, pt`informe ${expected}.`));
}

function ambiguous(small: number, large: number, spelling: string): Refusal {
  // A fourth decimal keeps the suggestion from being ambiguous in its turn.
  const decimal = /\.\d{3}$/.test(String(small)) ? small.toFixed(4) : String(small);
  const [asDecimal, asThousands] = [withUnit(decimal, spelling), withUnit(String(large), spelling)];
  return impossible(
    t(
      `it can be read in two ways; write "${asDecimal}" or "${asThousands}".`,
      `pode ser lido de duas formas; escreva "${asDecimal.replace(".", ",")}" ou "${asThousands}".`,
    ),
  );
}

/** Whether a text is a number and then a unit of any kind, for arguments that also take names. */
export function hasUnit(text: string): boolean {
  const spelling = leadingNumber(text.trim())?.rest.trim();
  return !!spelling && isUnit(spelling);
}

/** Whether a spelling is that of a unit of any kind. */
export function isUnit(spelling: string): boolean {
  return TON.test(spelling) || Object.values(QUANTITIES).some((quantity) => unitSpelled(spelling, quantity));
}
