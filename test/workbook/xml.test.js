import { withHighlightStyles } from "../../src/workbook/xlsx/sheet-xml";
import { replacedIn } from "../../src/workbook/xlsx/xml";

it("puts XML in the place of a mark, to the letter", () => {
  expect(replacedIn('<a><b c="1"/></a>', /<b [^>]*>/, "<d>$&</d>")).toBe("<a><d>$&</d></a>");
});

it("throws when the library no longer writes a mark", () => {
  expect(() => replacedIn("<workbook/>", /<calcPr [^>]*>/, "")).toThrow("lacks <calcPr");
  expect(() => withHighlightStyles("<styleSheet/>", [])).toThrow("lacks <dxfs");
});
