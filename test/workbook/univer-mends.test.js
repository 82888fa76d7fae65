// Where Univer, left alone, would give another answer than Excel.
import { headlessSpreadsheet } from "../../src/workbook/univer/headless";
import { UniverWorkbook } from "../../src/workbook/univer/workbook";

async function shown(formulas, highlights) {
  const spreadsheet = headlessSpreadsheet([]);
  const workbook = new UniverWorkbook(spreadsheet);
  const figures = [10, 0, 50].map((value, row) => ({ row, column: 0, value }));
  const cells = formulas.map((formula, i) => ({ row: 0, column: i + 1, formula }));
  const sheet = await workbook.addSheet({ name: "Trial", cells: [...figures, ...cells], highlights });
  const { values } = await workbook.read(sheet);
  spreadsheet.dispose();
  return values[0].slice(1);
}

it.each([
  ["=SUM(IF(1,A1:A3,0))", 60],
  ["=SUM(IF(A1:A3,1,0))", 2],
  ["=AVERAGE(A1:A3-5)", 15],
  ['=IF(1,A3,0)&""', "50"],
])("takes a range whole in %s", async (formula, expected) => {
  expect(await shown([formula])).toEqual([expected]);
});

it("does not let ROW or COLUMN leave a stale value for other formulas", async () => {
  expect(await shown(["=ROW(C1)", "=A1*2", "=SUM(C1)+C1", "=COLUMN(C1)"])).toEqual([1, 20, 40, 3]);
});

it("finds no circle through a conditional format", async () => {
  const highlight = {
    area: { row: 5, column: 5, rows: 3, columns: 3 },
    formula: "=$C$1>0",
    style: { fill: "#FF0000" },
  };
  expect(await shown(["=A1*2", "=B1+1"], [highlight])).toEqual([20, 21]);
});

it("finds a name on the sheet that is asked for, and on no other", async () => {
  const spreadsheet = headlessSpreadsheet([]);
  const workbook = new UniverWorkbook(spreadsheet);
  const names = [{ name: "load", area: { row: 0, column: 0, rows: 1, columns: 1 } }];
  const formulas = ["=load", "=First!load", "='The second'!LOAD"].map((formula, i) => ({
    row: 0,
    column: i + 1,
    formula,
  }));
  await workbook.addSheet({ name: "First", names, cells: [{ row: 0, column: 0, value: 1 }] });
  await workbook.addSheet({ name: "The second", names, cells: [{ row: 0, column: 0, value: 2 }, ...formulas] });
  await workbook.write("Sheet1", { cells: formulas });
  expect((await workbook.read("The second")).values).toEqual([[2, 2, 1, 2]]);
  expect((await workbook.read("Sheet1")).values).toEqual([[{ error: "#NAME?" }, 1, 2]]);
  spreadsheet.dispose();
});

it("settles spills that feed each other, in either direction", async () => {
  // Each column is the one before it, less its first cell.
  const forward = ["=SEQUENCE(6)*A1", "=B2:B6*1", "=C2:C5*1", "=D2:D4*1", "=B1+SUM(E2:E3)"];
  const backward = ["=F1+SUM(C2:C3)", "=D2:D4*1", "=E2:E5*1", "=F2:F6*1", "=SEQUENCE(6)*A1"];
  expect(await shown(forward)).toEqual([10, 20, 30, 40, 120]);
  expect(await shown(backward)).toEqual([120, 40, 30, 20, 10]);
});
