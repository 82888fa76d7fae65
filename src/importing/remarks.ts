import { t, type Text } from "../common/text";
import type { Row } from "./figures";
import type { DataFile } from "./read-file";

const LONGEST = 60;

function excerpt(row: Row): string {
  const text = row
    .join(" ")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return `"${text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text}"`;
}

/** What was left out and might have been data: a footer, and rows of bare figures in the preamble. */
export function remarksOn({ form: { firstLine, lastLine }, preamble, footer }: DataFile): Text[] {
  const figures = preamble.filter((row) => typeof row.find((cell) => cell !== "") === "number");
  const parts = [
    [
      figures,
      t(`Rows of figures left out above line ${firstLine}`, `Linhas de números ignoradas antes da linha ${firstLine}`),
    ],
    [footer, t(`Rows left out after line ${lastLine}`, `Linhas ignoradas depois da linha ${lastLine}`)],
  ] as const;
  return parts.flatMap(([rows, { en, pt }]) => {
    if (!rows[0]) return [];
    const first = excerpt(rows[0]);
    return t(`${en}: ${rows.length}, starting with ${first}.`, `${pt}: ${rows.length}, a começar por ${first}.`);
  });
}
