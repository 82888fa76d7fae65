// A catalog of the user's own: a range whose header names its columns, in any order.
import { CellParameter, RangeParameter, designation, findHeading, label, readTable, type Layout } from "../../cells";
import type { Range } from "../../cells/cell";
import { columnsByTitle } from "../../cells/columns";
import { impossible } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { CUSTOM, describedBearing, type Bearing } from "../../core/bearings/bearing";
import { lookUpBearing } from "../../core/bearings/catalog";
import { inRow } from "../../core/bearings/in-row";
import { EDITIONS } from "../../core/bearings/tables";
import { PROPERTIES } from "./arguments";

const anyText = { find: (text: string) => text, accepts: t("a name", "um nome") };

const COLUMNS = {
  designation: designation(label("designação", "Designation", "Designação"), anyText),
  series: designation(label("série", "Series", "Série"), anyText).optional(),
  ...PROPERTIES,
};

const REQUIRED = ["designation", "bore", "outer", "width", "c", "c0"];

/** No figure of a catalog is 0, so a 0 is an empty cell. */
const asColumn = ([key, { label, reader }]: [string, CellParameter<unknown>]) =>
  [key, new CellParameter(label, { ...reader, zeroIsEmpty: true }, !REQUIRED.includes(key))] as const;

/** The makers' titles. A table of tapered bearings has T for the whole width, and C for that of the cup. */
const CATALOG = {
  columns: Object.fromEntries(Object.entries(COLUMNS).map(asColumn)) as typeof COLUMNS,
  titles: {
    designation: ["bearing", "rolamento", "name", "number"],
    bore: [/^d$/],
    outer: [/^D$/],
    width: ["T", "B"],
    c: ["Cr", "c"],
    c0: ["C0r", "C₀r", "C₀"],
    maxSpeed: ["limiting speed", "rotação limite"],
  },
};

function catalogLayout(range: Range): Layout {
  const heading = findHeading(range, { hasNames: true });
  const columns = columnsByTitle(heading, CATALOG);
  const lacking = REQUIRED.filter((key) => !columns.some((column) => column.key === key));
  if (lacking.length === 0) return { heading, columns };
  throw impossible(
    t(
      en`its heading must name the columns ${REQUIRED}; it lacks ${lacking}.`,
      pt`o cabeçalho deve nomear as colunas ${REQUIRED}; falta ${lacking}.`,
    ),
  );
}

const builtInType = (designation: string) =>
  EDITIONS.map((edition) => lookUpBearing(designation, edition)).find(Boolean)?.type;

function readCatalog(range: Range): Bearing[] {
  return readTable(range, CATALOG, catalogLayout(range)).map((stated) => {
    const { row, designation, series, type = builtInType(designation) } = stated;
    return inRow(row, () => describedBearing({ ...CUSTOM, designation, series }, { ...stated, type }));
  });
}

export const ownCatalog = new RangeParameter(
  label(
    "catálogo",
    "Your own bearings, in place of the built-in ones, under a header with at least designation, bore, outer, width, c and c0, or d, D, B, C and C0",
    "Seus próprios rolamentos, em vez dos internos, sob um cabeçalho com ao menos designation, bore, outer, width, c e c0, ou d, D, B, C e C0",
  ),
  { read: readCatalog, layout: catalogLayout },
).optional();
