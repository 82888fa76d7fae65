// Small files in the forms that test machines and spreadsheets save. Their figures are made up.
import { strToU8, zipSync } from "fflate";

/** A steel of 200 GPa, 50 mm² and a gauge of 25 mm, that yields at 400 MPa and breaks at 500: force in N, extension in mm. */
export function steelRecord(plasticRows = 20) {
  const elastic = Array.from({ length: 41 }, (_, i) => [500 * i, i / 800]);
  const plastic = Array.from({ length: plasticRows }, (_, i) => (i + 1) / plasticRows);
  return [...elastic, ...plastic.map((share) => [20_000 + 5000 * share, 0.05 + 2.5 * share])];
}

const plain = (figure) => String(Number(figure.toPrecision(10)));
const lines = (rows, separator, ending) => rows.map((row) => row.join(separator) + ending).join("");

/** Windows-1252, quoted words, a row of units, and two columns in mm, of which the last is the extensometer. */
export const zwickFile = (record = steelRecord()) =>
  Buffer.from(
    '"Épaisseur",5,"mm"\n"Section",50,"mm²"\n"Opérateur",""\n' +
      '"Temps","Traverse","Force standard","Course standard"\n"s","mm","N","mm"\n' +
      lines(
        record.map(([force, extension], i) => [i, 3 * extension - 700, force, extension].map(plain)),
        ",",
        "\n",
      ),
    "latin1",
  );

/** The machine's own results above, units in brackets, kN, and a footer. */
export const instronFile = (record = steelRecord()) =>
  Buffer.from(
    "Diameter,7.979,mm\r\nHardness,0.0\r\nResults\r\nNo,Peak\r\n1,99000\r\n\r\n" +
      "Time,Extension,Load,Strain 1\r\n(sec),(mm),(kN),(%)\r\n" +
      lines(
        record.map(([force, extension], i) =>
          [i, 3 * extension, force / 1000, 4 * extension].map((figure) => `"${plain(figure)}"`),
        ),
        ",",
        "\r\n",
      ) +
      "\r\nEnd of test\r\n",
  );

/** UTF-16, tabs, decimal commas, strain first, and no units. */
export const stressStrainFile = (record = steelRecord()) =>
  Buffer.from(
    "\ufeffStrain\tStress\n" +
      lines(
        record.map(([force, extension]) =>
          [extension / 25, force / 50].map((figure) => plain(figure).replace(".", ",")),
        ),
        "\t",
        "\n",
      ),
    "utf16le",
  );

/** The least workbook that Excel opens, from each worksheet's name and rows. */
export function xlsxFile(sheets, { moreParts, level = 6 } = {}) {
  const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const cell = (value, address) =>
    typeof value === "number"
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells, i) =>
    `<row r="${i + 1}">${cells.map((value, j) => cell(value, "ABCDEFGH"[j] + (i + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const parts = {
    "_rels/.rels": `<Relationships>${relation("r", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => relation(`r${i}`, "worksheet", `worksheets/${i}.xml`)).join("")}</Relationships>`,
  };
  names.forEach(
    (name, i) =>
      (parts[`xl/worksheets/${i}.xml`] =
        `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`),
  );
  const packed = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync({ ...Object.fromEntries(packed), ...moreParts }, { level, mtime: new Date(2020, 0) });
}
