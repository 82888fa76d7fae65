/** What a function's declaration is written with. */
export { field, gridFunction, listFunction, reportFunction, valueFunction } from "./declaration";
export type { Declaration, Field, Fields } from "./declaration";
export { findHeading, type Heading } from "./heading";
export { inHouseUnit, type Layout, type PlacedColumn } from "./layout";
export { namedValues, options } from "./options";
export { CellParameter, RangeParameter, label, type Inputs } from "./parameter";
export { ANY_SIGN, count, quantity, ratio } from "./quantities";
export { series } from "./series";
export { layoutOf, rawRange, readTable, sideBySide, table, tableRows } from "./tables";
export { choice, designation, vocabulary, wordOr, yesOrNo } from "./words";
