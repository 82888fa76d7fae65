// A chart's lettering cannot follow cells in every host, so a diagram that shows figures is made of cells.
import { a1, areaAt } from "../../workbook/address";
import type { Boxes } from "../figures";
import { withReadersMark } from "./figure-text";
import { ROW_HEIGHT, areaOf, type Page, type Piece } from "./page";
import { COLORS, SPANS, type Span } from "./styles";

/** The column before each box but the first holds its arrow. */
const BOXES: readonly Span[] = [
  [0, 0],
  [2, 3],
  [5, 6],
  [8, 8],
  [10, 11],
];
const BOX_HEIGHT = 4 * ROW_HEIGHT;

export function layBoxes(page: Page, { title, texts }: Boxes): void {
  page.keepTogether(BOX_HEIGHT + 3 * ROW_HEIGHT);
  page.line([{ span: SPANS.all, value: title, style: { bold: true, align: "center" } }], { height: 1.5 * ROW_HEIGHT });
  const pieces = BOXES.slice(0, texts.length).flatMap((span, i): Piece[] => {
    const area = areaOf(page.row, span);
    const isDrawn = `${a1(areaAt(area), "$")}<>""`;
    page.highlights.push({ area, formula: `=${isDrawn}`, style: { fill: COLORS.band, color: COLORS.brand } });
    const formula = withReadersMark(page.scope.text(texts[i] ?? '""'));
    const box: Piece = { span, formula, style: { align: "center", wrap: true } };
    const before = span[0] - 1;
    const arrow: Piece = {
      span: [before, before],
      formula: `IF(${isDrawn},"→","")`,
      style: { align: "center", size: 16 },
    };
    return i === 0 ? [box] : [arrow, box];
  });
  page.line(pieces, { height: BOX_HEIGHT });
  page.advance(ROW_HEIGHT / 2);
}
