import { storedFormula } from "../../src/workbook/xlsx/stored-formula";

const context = { isOurs: (name) => name.toUpperCase() === "BEARING_L10", definitionOf: () => undefined };

it.each([
  ['=bearing_l10(A1,2)&"BEARING_L10(1)"', '=_xldudf_BEARING_L10(A1,2)&"BEARING_L10(1)"', true],
  ["=LAMBDA(p,BEARING_L10(41000,p))(3000)", "=LAMBDA(_xlpm.p,_xldudf_BEARING_L10(41000,_xlpm.p))(3000)", true],
  ["=SUM(A1:A3)+B1", "=SUM(A1:A3)+B1", false],
  ["=SUM(A1:A3*2)", "=SUM(A1:A3*2)", true],
])("stores %s", (formula, text, isArray) => {
  expect(storedFormula(formula, context)).toMatchObject({ text, isArray });
});
