// What the descriptions of the tables are written with.
import { t, type Text } from "../../../common/text";
import { CEFET } from "../../../functions/sources";
import type { Heading, LookUp, LookUpLine, Row } from "../catalog";
import { h } from "../headings";

export const DESIGNATION = h("Designation", "Designação");

/** A source that was read in CEFET-RJ's lecture notes. */
export const reprinted = ({ en, pt }: Text): Text =>
  t(`${en}, as reprinted in ${CEFET.en}`, `${pt}, conforme ${CEFET.pt}`);

/** The only input of a look-up. */
export function named(designation: (row: Row) => string | undefined, heading: Heading = DESIGNATION): LookUp["inputs"] {
  return (row) => [{ ...heading, value: designation(row) ?? "" }];
}

/** The lines of a function that takes a property's name last. */
export function properties(headings: Readonly<Record<string, Heading>>): LookUpLine[] {
  return Object.entries(headings).map(([property, heading]) => ({ ...heading, property }));
}
