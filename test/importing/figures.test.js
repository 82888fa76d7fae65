import { Figures } from "../../src/importing/figures";

it.each([".", ","])("reads every figure with a decimal %s to the bit that the language does", (mark) => {
  const texts = Array.from({ length: 5000 }, (_, i) => (Math.sin(i) * 10 ** (i % 9)).toFixed(i % 13));
  const rows = texts.map((text) => [text.replace(".", mark)]);
  new Figures([rows]).settle(0, rows.length);
  expect(rows.flat()).toEqual(texts.map(Number));
});
