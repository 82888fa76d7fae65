import { readFileSync } from "node:fs";
import { GENERATED, code, page, table } from "./markdown.mjs";

/** A formula with a long table in it is cut to this many characters. */
const LONGEST_FORMULA = 130;

/** Each published example of test/cases, beside what the functions give now. */
export function examplesPage({ FAMILIES, evaluate, findFunction, formatNumber, formulaText, plainHost }) {
  const shown = (cell) => (typeof cell === "number" ? formatNumber(cell, "en") : (cell?.code ?? cell));

  function comparisons({ fn, args, expect: expected, error }) {
    const rows = evaluate(findFunction(fn), args, plainHost("en"));
    if (error || typeof expected !== "object") return [["", error ?? expected, rows[0][0]]];
    if (!Array.isArray(expected)) {
      const valuesOf = (key) => rows.filter((row) => row[0] === key).map((row) => shown(row[1]));
      return Object.entries(expected).map(([key, wanted]) => [key, wanted, valuesOf(key).join(", ")]);
    }
    const written = (row, i) => row.slice(0, expected[i].length).map(shown).join(", ");
    const isList = findFunction(fn).shape === "list";
    return expected
      .map((row, i) => [`row ${isList ? i : i + 1}`, written(row, i), written(rows[i], i)])
      .slice(isList ? 1 : 0);
  }

  function rowsOf(example) {
    const formula = formulaText(example.fn, example.args, "en");
    const short = formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA)}…` : formula;
    const lead = code(short) + (example.basis === "corrected" ? " †" : "");
    return comparisons(example).map(([key, wanted, got], i) => [i === 0 ? lead : "", key, shown(wanted), shown(got)]);
  }

  const sections = FAMILIES.map(({ id, title }) => {
    const examples = JSON.parse(readFileSync(`test/cases/${id}.json`, "utf8")).filter(
      ({ basis }) => basis === "published" || basis === "corrected",
    );
    return [
      `## ${title.en}`,
      `[Slips and unconfirmed figures](${id}.md).`,
      examples.length > 0
        ? table(["formula", "key", "published", "MechCells"], examples.flatMap(rowsOf))
        : "No printed example is among its cases.",
    ];
  });
  const lead =
    "Each printed worked example beside our result. † marks a print with a slip, where the column *published* holds the corrected figure.";
  return ["docs/validation/examples.md", page(GENERATED, "# Published examples", lead, sections)];
}
