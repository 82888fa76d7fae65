// The kinds of column that a table has. Each takes its heading first.
import type { Text } from "../common/text";

export type ColumnKind = "figure" | "numeral" | "code" | "word" | "term" | "prose";

export interface Column<Value = number | string | undefined, Kind extends ColumnKind = ColumnKind> {
  readonly kind: Kind;
  readonly label: Text;
  /** As published, and empty where there is none. */
  readonly unit: string;
  /** A cell of the wrong type is a fault of ours. */
  read(cell: string): Value;
}

function numberIn(cell: string): number {
  if (cell === "" || !Number.isFinite(Number(cell))) throw new Error(`A table holds "${cell}" for a figure`);
  return Number(cell);
}

function textColumn<Kind extends ColumnKind>(kind: Kind) {
  return <const Word extends string = string>(label: Text, words?: readonly Word[]): Column<NoInfer<Word>, Kind> => ({
    kind,
    label,
    unit: "",
    read(cell) {
      if (words && !words.includes(cell as Word)) throw new Error(`A table holds "${cell}" for one of ${words}`);
      return cell as Word;
    },
  });
}

export function figure(label: Text, unit = ""): Column<number, "figure"> {
  return { kind: "figure", label, unit, read: numberIn };
}

/** A figure that some rows lack. */
export function optionalFigure(label: Text, unit = ""): Column<number | undefined, "figure"> {
  return { kind: "figure", label, unit, read: (cell) => (cell === "" ? undefined : numberIn(cell)) };
}

/** A number that names something, as in chain 40, and is shown as text. */
export function numeral(label: Text): Column<number, "numeral"> {
  return { kind: "numeral", label, unit: "", read: numberIn };
}

/** A designation or name, which no language changes. */
export const code = textColumn("code");

/** A choice word that the family's functions declare, with its Portuguese. */
export const word = textColumn("word");

/** A choice word that the functions take from this table. Its Portuguese is in the column `<name>_pt`, also in the rows. */
export const term = textColumn("term");

/** Text for the reader. Its Portuguese is in the column `<name>_pt`, which only the pane shows. */
export const prose = textColumn("prose");

/** Prose made of figures, such as "3 to 4". */
export function printed(label: Text, unit = ""): Column<string, "prose"> {
  return { ...prose(label), unit };
}
