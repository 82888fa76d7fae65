import { readFileSync } from "node:fs";
import { INTERFACE_FILE, brokenPromises, interfaceOf } from "../../tools/interface-facts.mjs";
import * as product from "../../tools/product";

const promised = JSON.parse(readFileSync(INTERFACE_FILE, "utf8"));

function brokenBy(change) {
  const FUNCTIONS = product.FUNCTIONS.flatMap((each) => (each.name === "BELT_V_DRIVE" ? change(each) : each));
  return brokenPromises(promised, interfaceOf({ ...product, FUNCTIONS }));
}

it("keeps every promise of the public interface", () => {
  expect(brokenPromises(promised, interfaceOf(product))).toEqual([]);
});

it("notices a function, an order of arguments, a default or a key that has gone", () => {
  const withDefault = (named) =>
    named.name === "service_factor" ? { ...named, parameter: named.parameter.default(2) } : named;
  expect(brokenBy(() => [])).toContain("BELT_V_DRIVE: gives a report");
  expect(brokenBy((each) => ({ ...each, parameters: each.parameters.toReversed() }))).toContain(
    "BELT_V_DRIVE: argument 1 is power",
  );
  expect(brokenBy((each) => ({ ...each, parameters: each.parameters.map(withDefault) }))).toEqual([
    "BELT_V_DRIVE: service_factor defaults to 1",
  ]);
  expect(brokenBy((each) => ({ ...each, fields: each.fields.slice(1) }))).toEqual(["BELT_V_DRIVE: has key belt"]);
});

it("lets the interface grow", () => {
  const grown = (each) => [
    { ...each, fields: [{ name: "new_key", unit: "" }, ...each.fields] },
    { ...each, name: "BELT_V_NEW" },
  ];
  expect(brokenBy(grown)).toEqual([]);
});
