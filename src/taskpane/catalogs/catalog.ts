import type { CellValue } from "../../cells/cell";
import type { Text } from "../../common/text";

/** A row of a CSV, by column. */
export type Row = Readonly<Record<string, string>>;

export interface Heading {
  readonly title: Text;
  /** Without one, the unit is that which ends the column's name. */
  readonly unit?: string;
}

/** A labeled cell of a look-up that the user may retype. */
export interface LookUpInput extends Heading {
  readonly value: CellValue;
}

/** A labeled figure of a look-up: one call, with the inputs and then `property` as its arguments. */
export interface LookUpLine extends Heading {
  readonly property?: string;
}

/** How a row is looked up as a part. */
export interface LookUp {
  /** The part's designation first, and then whatever else the functions need. */
  readonly inputs: (row: Row) => readonly [LookUpInput & { readonly value: string }, ...LookUpInput[]];
  /**
   * The functions that give its figures, by name. A report gives all its rows, and needs no lines. Without functions,
   * the formulas hold the table's own columns.
   */
  readonly calls?: Readonly<Record<string, readonly LookUpLine[]>>;
}

export type FilterTest = "is" | "least" | "most";

/** A table of `catalogs/`, as the pane presents it. */
export interface Catalog {
  readonly csv: string;
  readonly title: Text;
  /** With its edition, where that is known. */
  readonly source: Text;
  readonly note?: Text;
  /** Of the columns that the glossary lacks, or that mean something else here. */
  readonly headings?: Readonly<Record<string, Heading>>;
  /** The columns to show and their order, if not all as they come. */
  readonly columns?: readonly string[];
  /** The filters that are offered from the start. */
  readonly filters?: readonly (readonly [column: string, test: FilterTest])[];
  /** The header of rows that are inserted, where a function reads them back by it. */
  readonly header?: (column: string) => Text;
  readonly lookUp?: LookUp;
}
