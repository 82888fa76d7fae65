// The native look-ups of worked sheets, against values worked out by hand.
import { same } from "../../src/common/text";
import { figure, optionalFigure, code } from "../../src/core/columns";
import { table } from "../../src/core/table";
import { SPANS } from "../../src/templates/layout/styles";
import { measure, step, text } from "../../src/templates/parts";
import { rowsOf } from "../../src/templates/tabled";
import { headlessSpreadsheet } from "../../src/workbook/univer/headless";
import { UniverWorkbook } from "../../src/workbook/univer/workbook";
import { insertSheet } from "../support/sheet-driver";

const LABEL = same("Label");
const TABLE = table({
  csv: "fit,x,y\nK,1,10\nK,2,20\nK,4,60\nK,8,\nk,1,-1\nk,3,-3\n",
  title: LABEL,
  source: LABEL,
  columns: { fit: code(LABEL), x: figure(LABEL), y: optionalFigure(LABEL) },
});
const LOOK_UPS = ["LINEAR", "HELD", "FROM", "UP_TO", "NEAREST"];

const TEMPLATE = {
  id: "trial",
  title: LABEL,
  purpose: LABEL,
  source: "None",
  answer: LABEL,
  inputs: [measure("size", "d", LABEL, "number", 2), text("fit", LABEL, "K")],
  steps: [
    rowsOf("rows", TABLE, { take: (row) => row, where: { fit: "fit" } }),
    ...LOOK_UPS.map((how) =>
      step(`by_${how.toLowerCase()}`, "y", same(how), "", `${how}((size+size)/2,rows_x,rows_y)`),
    ),
  ],
  crossCheck: { result: "by_held", call: "by_held" },
  figures: [],
  notes: [],
};

const spreadsheet = headlessSpreadsheet([]);
const inserted = insertSheet(new UniverWorkbook(spreadsheet), TEMPLATE);
afterAll(() => spreadsheet.dispose());

const ERROR = { error: expect.any(String) };

it.each([
  ["K", 0.5, [ERROR, 10, ERROR, 10, 10]],
  ["K", 1, [10, 10, 10, 10, 10]],
  ["K", 3, [40, 40, 20, 60, 20]],
  ["K", 3.5, [50, 50, 20, 60, 60]],
  ["K", 4 + 1e-12, [60, 60, 60, 60, 60]],
  ["K", 4 - 1e-12, [60, 60, 60, 60, 60]],
  ["K", 5, [ERROR, ERROR, 60, "—", 60]],
  ["k", 2.5, [-2.5, -2.5, -1, -3, -3]],
  ["k", 3, [-3, -3, -3, -3, -3]],
  ["k", 9, [ERROR, -3, -3, ERROR, -3]],
  ["H", 2, [ERROR, ERROR, ERROR, ERROR, ERROR]],
])("reads the rows of %s at %d", async (fit, size, wanted) => {
  const sheet = await inserted;
  await sheet.type({ fit, size });
  const { get } = await sheet.read();
  expect(LOOK_UPS.map((how) => get(`by_${how.toLowerCase()}`))).toEqual(wanted);
});

it("writes a look-up as the table at a figure", async () => {
  const { contents } = await (await inserted).read();
  expect(contents.values.find(([label]) => label === "HELD")[SPANS.equation[0]]).toBe("table[(d + d) / 2]");
});
