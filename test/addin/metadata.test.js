// One bad entry stops Excel from installing any function.
import { readFileSync } from "node:fs";
import { nameOf } from "../../src/cells/message";
import { BASE_URL } from "../../src/common/site";
import { FUNCTIONS } from "../../src/functions/registry";

describe.each([
  ["functions.json", "help"],
  ["functions.pt-BR.json", "help/pt-BR"],
])("%s", (file, helpFolder) => {
  const bytes = readFileSync(`dist/${file}`);
  const { functions } = JSON.parse(bytes);
  const failing = (isSound) => functions.filter((entry) => !isSound(entry)).map(({ id }) => id);
  const isAnyMatrix = ({ type = "any", dimensionality }) => type === "any" && dimensionality === "matrix";

  it("lists each function of the registry once, in under 1 MB", () => {
    expect(functions.map(({ id }) => id)).toEqual([...new Set(FUNCTIONS.map(({ name }) => name))]);
    expect(functions).toHaveLength(FUNCTIONS.length);
    expect(bytes.length).toBeLessThan(1e6);
  });

  it("has names that Excel accepts, equal to their ids", () => {
    const looksLikeCell = /^([A-Z]{1,3}\d+|R\d*C\d*)$/;
    expect(
      failing(({ id, name }) => id === name && /^[A-Z][A-Z\d_]{2,63}$/.test(id) && !looksLikeCell.test(id)),
    ).toEqual([]);
  });

  it("describes each function and parameter within the schema's limits", () => {
    const fits = ({ description }, most) => description?.length > 0 && description.length <= most;
    expect(failing((entry) => fits(entry, 1024) && entry.parameters.every((one) => fits(one, 512)))).toEqual([]);
  });

  it("takes and gives matrices of any type", () => {
    expect(failing(({ parameters, result }) => [...parameters, result].every(isAnyMatrix))).toEqual([]);
  });

  it("names parameters apart, with the optional ones last", () => {
    const areDistinct = (parameters) => new Set(parameters.map(({ name }) => name)).size === parameters.length;
    const areInOrder = (parameters) => parameters.every((one, i) => one.optional || !parameters[i - 1]?.optional);
    expect(failing(({ parameters }) => areDistinct(parameters) && areInOrder(parameters))).toEqual([]);
  });

  it("has every declared parameter under its name", () => {
    const language = file.includes("pt") ? "pt" : "en";
    expect(functions.map(({ parameters }) => parameters.map(({ name }) => name))).toEqual(
      FUNCTIONS.map(({ parameters }) => parameters.map((named) => nameOf(named)[language])),
    );
  });

  it("gives each function its help page", () => {
    expect(failing(({ id, helpUrl }) => helpUrl === `${BASE_URL}/${helpFolder}/${id}.html`)).toEqual([]);
  });
});
