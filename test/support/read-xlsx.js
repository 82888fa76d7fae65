// Reads an .xlsx file without our writer's code: enough of it to check a file, and to open it in a test's workbook.
import { strFromU8, unzipSync } from "fflate";
import { areaAt, parseReference } from "../../src/workbook/address";

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const decoded = (xml) =>
  xml.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => ENTITIES[name] ?? String.fromCharCode(code));

function elements(xml = "", name) {
  return [...xml.matchAll(new RegExp(`<${name}((?:\\s[^>]*?)?)(?:/>|>(.*?)</${name}>)`, "gs"))].map(
    ([, attributes, inner = ""]) => ({
      inner,
      ...Object.fromEntries(
        [...attributes.matchAll(/([\w:]+)="([^"]*)"/g)].map(([, key, value]) => [key, decoded(value)]),
      ),
    }),
  );
}

function valueOf(type, text, strings) {
  if (text === undefined) return null;
  if (type === "s") return strings[text];
  if (type === "e") return { error: text };
  return type === "str" ? decoded(text) : type === "b" ? text === "1" : Number(text);
}

/** `parts` by path, `names`, and `sheets`, whose `cells` by address have a `value`, and maybe a `formula` and its `spill`. */
export function readXlsx(bytes) {
  const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
  const strings = elements(parts["xl/sharedStrings.xml"], "si").map(({ inner }) =>
    elements(inner, "t")
      .map((run) => decoded(run.inner))
      .join(""),
  );
  const sheets = elements(parts["xl/workbook.xml"], "sheet").map(({ name, state }, i) => {
    const cells = elements(parts[`xl/worksheets/sheet${i + 1}.xml`], "c").map(({ r, t, inner }) => {
      const [formula] = elements(inner, "f");
      const value = valueOf(t, elements(inner, "v")[0]?.inner, strings);
      return [r, { value, formula: formula && `=${decoded(formula.inner)}`, spill: formula?.ref }];
    });
    return { name, isHidden: state === "hidden", cells: new Map(cells) };
  });
  const names = elements(parts["xl/workbook.xml"], "definedName").map(({ name, localSheetId, inner }) => ({
    name,
    scope: sheets[localSheetId]?.name,
    reference: decoded(inner),
  }));

  /** The value of a named cell of a sheet. */
  function named(sheet, name) {
    const { reference } = names.find((defined) => defined.scope === sheet && defined.name === name);
    return sheets.find((one) => one.name === sheet).cells.get(reference.replace(/.*!|\$/g, ""))?.value ?? null;
  }
  return { parts, sheets, names, named };
}

/** Adds a file's sheets to a workbook, with their constants, formulas and names. */
export async function openXlsx(workbook, bytes) {
  const { sheets, names } = readXlsx(bytes);
  for (const { name: sheet, isHidden } of sheets) {
    const own = names.filter(({ scope, name }) => scope === sheet && !name.startsWith("_xlnm"));
    await workbook.addSheet({
      name: sheet,
      isHidden,
      cells: [],
      names: own.map(({ name, reference }) => ({ name, area: parseReference(reference, sheet) })),
    });
  }
  for (const { name, cells } of sheets) {
    const spills = [...cells.values()].flatMap(({ spill }) => (spill ? parseReference(spill, name) : []));
    const isSpilled = ({ row, column }) =>
      spills.some(
        (area) =>
          row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns,
      );
    const entries = [...cells].flatMap(([address, { value, formula }]) => {
      const { row, column } = areaAt(parseReference(address, name));
      if (formula) return { row, column, formula: formula.replace(/_xl(fn|pm)\./g, "") };
      return value === null || isSpilled({ row, column }) ? [] : { row, column, value };
    });
    await workbook.write(name, { cells: entries });
  }
}
