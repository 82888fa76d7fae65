import { addInParts } from "../../src/taskpane/import/writing";

const data = Array.from({ length: 50_000 }, (_, row) => ({ row: row + 1, column: 0, value: row }));
const plan = { name: "data", cells: [{ row: 0, column: 0, formula: "=SUM(A2:A50001)" }, ...data] };

/** Imports into a workbook that only keeps what it is given. `onWrite` is called before each later part. */
function imported(onWrite = () => {}) {
  const [sheets, canceller] = [new Map(), new AbortController()];
  const workbook = {
    addSheet: async ({ name, cells }) => sheets.set(name, cells) && name,
    deleteSheet: async (name) => sheets.delete(name),
    async write(name, { cells }) {
      onWrite(canceller);
      sheets.set(name, sheets.get(name).concat(cells));
    },
  };
  return { sheets, done: addInParts(workbook, plan, { signal: canceller.signal, onProgress() {} }) };
}

it("writes every cell of a long sheet, its formulas last", async () => {
  const { sheets, done } = imported();
  expect(await done).toBe("data");
  expect(sheets.get("data")).toEqual([...data, plan.cells[0]]);
});

it("leaves no sheet when cancelled", async () => {
  const { sheets, done } = imported((canceller) => canceller.abort());
  expect([await done, sheets.size]).toEqual([undefined, 0]);
});

it("leaves no sheet when a part fails", async () => {
  const { sheets, done } = imported(() => {
    throw new Error("full");
  });
  await expect(done).rejects.toThrow("full");
  expect(sheets.size).toBe(0);
});
