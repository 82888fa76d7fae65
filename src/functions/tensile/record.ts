// A measured record: which of its columns are the force and the extension, and their readings.
import { ANY_SIGN, RangeParameter, label, quantity } from "../../cells";
import { isEmpty, quoted, type Range } from "../../cells/cell";
import { findHeading } from "../../cells/heading";
import { inHouseUnit, placed, unitIn, type Layout, type PlacedColumn } from "../../cells/layout";
import { readPart } from "../../cells/part";
import { mayBeNoUnit, type Title } from "../../cells/title";
import { impossible } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import type { TensileRecord } from "../../core/tensile/curve";

const force = quantity("force", label("força", "Force", "Força"), ANY_SIGN);
const extension = quantity("length", label("alongamento", "Extension", "Alongamento"), ANY_SIGN);

/** What a column may hold, and how its folded title ends. "Extensão" ends like "tensão", so it is tried first. */
const CHANNELS = {
  force: { cell: force, kind: "force", title: /(force|forca|load|carga)\d*$/ },
  extension: {
    cell: extension,
    kind: "length",
    title: /(extension|displacement|alongamento|deslocamento|extensao)\d*$/,
  },
  stress: {
    cell: quantity("stress", label("tensão", "Stress", "Tensão"), ANY_SIGN),
    kind: "stress",
    title: /(stress|tensao)\d*$/,
  },
  strain: {
    cell: quantity("strain", label("deformação", "Strain", "Deformação"), ANY_SIGN),
    kind: "strain",
    title: /(strain|deformacao)\d*$/,
  },
} as const;

type Channel = keyof typeof CHANNELS;
const KEYS = Object.keys(CHANNELS) as Channel[];
const TIME = /^(time|tempo)$/;

export const record = new RangeParameter(
  label(
    "registro",
    "Record, in time order; force in N and extension in mm, or any columns whose heading names force or stress, and extension or strain",
    "Registro, em ordem de tempo; força em N e alongamento em mm, ou colunas cujo cabeçalho indique força ou tensão, e alongamento ou deformação",
  ),
  { read: readRecord, layout: recordLayout, columns: { force, extension }, keepsZeros: true },
);

/** By the kind of its unit, else by its name. A unit of one letter may be a symbol, and so comes last. */
function channelOf(title: Title): Channel | "time" | undefined {
  const byUnit = KEYS.find((key) => unitIn(title, CHANNELS[key].kind));
  const byName = TIME.test(fold(title.name)) ? "time" : KEYS.find((key) => CHANNELS[key].title.test(fold(title.name)));
  return mayBeNoUnit(title.unit ?? "") ? (byName ?? byUnit) : (byUnit ?? byName);
}

/** The force or stress, then the extension or strain. Of two columns, one that says nothing is what the other is not. */
function recordLayout(range: Range): Layout {
  const heading = findHeading(range, { knows: ({ text, name }) => channelOf({ text, name }) !== undefined });
  const { titles } = heading;
  const channels = titles.map(channelOf);
  const fillIn = (usual: Channel, other: Channel) => {
    const free = channels.indexOf(undefined);
    if (titles.length === 2 && free >= 0 && !channels.includes(usual) && !channels.includes(other)) {
      channels[free] = usual;
    }
  };
  fillIn("force", "stress");
  fillIn("extension", "strain");

  function columnOf(preferred: Channel, other: Channel): PlacedColumn {
    const key = channels.includes(preferred) ? preferred : other;
    const [index, last] = [channels.indexOf(key), channels.lastIndexOf(key)];
    if (index < 0) throw lacking(titles.length, preferred, other);
    if (index < last) throw twoOfAKind(titles[index] as Title, titles[last] as Title, key);
    return placed(key, index, CHANNELS[key].kind, titles[index]);
  }
  return { heading, columns: [columnOf("force", "stress"), columnOf("strain", "extension")] };
}

const nameOf = (key: Channel) => t(key, CHANNELS[key].cell.label.ptName);

function lacking(width: number, ...keys: [Channel, Channel]) {
  const [one, other] = [nameOf(keys[0]), nameOf(keys[1])];
  return impossible(
    t(
      en`give two columns, force and extension, or a heading that names them; this has ${width}, and none of ${one} or ${other}.`,
      pt`informe duas colunas, força e alongamento, ou um cabeçalho que as indique; há ${width}, e nenhuma de ${one} ou ${other}.`,
    ),
  );
}

function twoOfAKind(first: Title, second: Title, key: Channel) {
  const [one, other, name] = [quoted(first.text), quoted(second.text), nameOf(key)];
  return impossible(
    t(
      en`the columns ${one} and ${other} both hold ${name}; leave one out.`,
      pt`as colunas ${one} e ${other} contêm ambas ${name}; deixe uma de fora.`,
    ),
  );
}

/** Zeros are readings, except in whole rows at the end, or above the heading: there they are desktop Excel's empty cells. */
function readRecord(range: Range): TensileRecord {
  const { heading, columns } = recordLayout(range);
  const [load, travel] = columns as [PlacedColumn, PlacedColumn];
  const [loadFactor, travelFactor] = [load.unit?.factor ?? 1, travel.unit?.factor ?? 1];
  const [forces, extensions] = [new Float64Array(range.length), new Float64Array(range.length)];
  let [length, lengthWithoutZeros] = [0, 0];
  for (let row = heading.firstRow; row < range.length; row++) {
    const cells = range[row] ?? [];
    const first = cells[load.index];
    const second = cells[travel.index];
    if (typeof first === "number" && typeof second === "number" && Number.isFinite(first + second)) {
      forces[length] = first * loadFactor;
      extensions[length] = second * travelFactor;
    } else if (isEmpty(cells[load.index]) && isEmpty(cells[travel.index])) {
      continue;
    } else {
      forces[length] = readCell(cells, load, row + 1);
      extensions[length] = readCell(cells, travel, row + 1);
    }
    if (forces[length] !== 0 || extensions[length] !== 0) lengthWithoutZeros = length + 1;
    length++;
  }
  return {
    forces: forces.subarray(0, lengthWithoutZeros),
    extensions: extensions.subarray(0, lengthWithoutZeros),
    isStress: load.key === "stress",
    isStrain: travel.key === "strain",
  };
}

/** Kept apart, so that a plain number costs no closure. */
function readCell(cells: readonly unknown[], column: PlacedColumn, row: number): number {
  const { cell } = CHANNELS[column.key as Channel];
  const where = () => t(`${column.key} in row ${row}`, `${cell.label.ptName} na linha ${row}`);
  return readPart(cell, inHouseUnit(cells[column.index], column), where);
}
