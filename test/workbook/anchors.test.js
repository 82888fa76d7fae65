import { withFixedSizes } from "../../src/workbook/xlsx/anchors";

const stretched = (name) =>
  `<xdr:twoCellAnchor editAs="oneCell"><xdr:from>A</xdr:from><xdr:to>B</xdr:to>${name}</xdr:twoCellAnchor>`;

describe("the anchors of an .xlsx file", () => {
  it("give a drawing to scale its own size, and leave a chart between its cells", () => {
    // 96 pixels are an inch, which is 914 400 EMU.
    const size = { width: 960, height: 96 };
    expect(withFixedSizes(stretched("chart") + stretched("drawing"), [size, { ...size, plot: {} }])).toBe(
      `${stretched("chart")}<xdr:oneCellAnchor><xdr:from>A</xdr:from><xdr:ext cx="9144000" cy="914400"/>drawing</xdr:oneCellAnchor>`,
    );
  });
});
