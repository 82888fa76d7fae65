/** A table's CSV again, from the columns that tools/pack-csv.js stores in the add-in. No source file imports this. */
export function unpacked(packed: string): string {
  const columns = packed.split("\n").map((column) => column.split("\t"));
  return (columns[0] ?? []).map((_, row) => `${columns.map((cells) => cells[row]).join(",")}\n`).join("");
}
