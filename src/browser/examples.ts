import type { CellValue } from "../cells/cell";
import { t, type Language, type Text } from "../common/text";
import { areaAt } from "../workbook/address";
import type { CellEntry, Format, SheetPlan, Style } from "../workbook/plan";

type Line =
  | { readonly heading: Text }
  | { readonly label: Text; readonly input: CellValue; readonly unit?: string }
  | { readonly label: Text; readonly formula: string; readonly unit?: string; readonly numberFormat?: string };

/** The lines from row 4 down. */
const LINES: readonly Line[] = [
  { heading: t("V-belt drive", "Transmissão por correia em V") },
  { label: t("Power, in any unit", "Potência, em qualquer unidade"), input: "10 hp" },
  { label: t("Speed of the small pulley", "Rotação da polia menor"), input: 1750, unit: "rpm" },
  { label: t("Belt", "Correia"), input: "B112" },
  { label: t("Number of belts", "Número de correias"), formula: "=BELT_V_COUNT(B5, B6, 188, 280, B7, 1.3)" },
  { heading: t("Ball bearing", "Rolamento de esferas") },
  { label: t("Bearing", "Rolamento"), input: "6308" },
  { label: t("Equivalent load", "Carga equivalente"), input: 2800, unit: "N" },
  {
    label: t("Life at 800 rpm", "Vida a 800 rpm"),
    formula: "=BEARING_L10H(B10, B11, 800)",
    unit: "h",
    numberFormat: "0",
  },
  { heading: t("Fatigue", "Fadiga") },
  { label: t("Diameter of a shaft of class 12.9", "Diâmetro de um eixo da classe 12.9"), input: 120, unit: "mm" },
  {
    label: t("Endurance limit in torsion", "Limite de fadiga em torção"),
    formula: '=FATIGUE_SNREAL(12.9, B14, "torsion", "ground", 0.999, , 0.92)',
    unit: "MPa",
    numberFormat: "0",
  },
  { heading: t("An error says what is wrong", "Um erro diz o que está errado") },
  {
    label: t("Select it, and read below the sheet", "Selecione-o e leia abaixo da planilha"),
    formula: '=BELT_V_COUNT("10 kg", B6, 188, 280, B7)',
  },
  { heading: t("One formula can fill a table", "Uma fórmula pode preencher uma tabela") },
  {
    label: t("Standard drives for 1175 rpm", "Transmissões padrão para 1175 rpm"),
    formula: "=BELT_V_SELECT(B5, B6, 1175, 1050, 1.3)",
  },
];

const FIRST_ROW = 3;
const BLUE = "#0F548C";
const TABLE = { row: FIRST_ROW + LINES.length - 1, column: 1, rows: 11, columns: 9 };

/** The sheet that a first visit opens on. */
export function examplesSheet(language: Language): SheetPlan {
  const cells: CellEntry[] = [];
  const formats: Format[] = [];
  const put = (row: number, column: number, entry: Pick<CellEntry, "value" | "formula">, style: Style = {}) => {
    cells.push({ row, column, ...entry });
    formats.push({ area: areaAt({ row, column }), style });
  };

  put(0, 0, { value: t("Live examples", "Exemplos")[language] }, { size: 16, bold: true, color: BLUE });
  put(1, 0, {
    value: t(
      "Change a shaded cell, and the results follow.",
      "Altere uma célula sombreada, e os resultados acompanham.",
    )[language],
  });
  for (const [index, line] of LINES.entries()) {
    const row = FIRST_ROW + index;
    if ("heading" in line) {
      put(row, 0, { value: line.heading[language] }, { bold: true, color: BLUE });
      formats.push({ area: areaAt({ row, column: 0 }, 1, 3), style: { fill: "#EBF3FC" } });
      continue;
    }
    put(row, 0, { value: line.label[language] });
    if ("input" in line) put(row, 1, { value: line.input }, { fill: "#FFF4CE", align: "right" });
    else put(row, 1, { formula: line.formula }, { bold: true, align: "right", numberFormat: line.numberFormat });
    if (line.unit) put(row, 2, { value: line.unit });
  }
  formats.push(
    { area: TABLE, style: { align: "right" } },
    { area: { ...TABLE, rows: 1 }, style: { bold: true } },
    { area: { ...TABLE, column: 5, columns: 5 }, style: { numberFormat: "0" } },
    { area: { ...TABLE, column: 7, columns: 2 }, style: { numberFormat: "0.00" } },
  );

  const widths = [270, ...Array<number>(TABLE.columns).fill(115)];
  return {
    name: t("Examples", "Exemplos")[language],
    cells,
    formats,
    columnWidths: { ...widths },
    rowHeights: { 0: 34 },
  };
}
