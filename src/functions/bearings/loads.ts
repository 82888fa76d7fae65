import { options, reportFunction, valueFunction, type Inputs } from "../../cells";
import { t } from "../../common/text";
import { checkLoaded, equivalentLoad, factored, staticLoad, staticSafety } from "../../core/bearings/loads";
import { ISO_AND_SKF, LOAD_OPTIONS, PROPERTIES, axial, mounted, radial } from "./arguments";
import { bearingOrCustom } from "./designations";
import { CHECK_FIELDS, LOAD_FIELDS, NAME_FIELDS } from "./fields";

const args = {
  bearing: bearingOrCustom,
  radial,
  axial: axial.default(0),
  options: options({ ...LOAD_OPTIONS, ...PROPERTIES }),
};
const example = ["6308", 2800, 1700];

const ONE_WAY = t(
  "Cylindrical and needle bearings take radial load alone, and thrust ball bearings axial load alone.",
  "Rolamentos de rolos cilíndricos e de agulhas só suportam carga radial, e os axiais de esferas só carga axial.",
);

export const LOAD_VALIDITY = t(
  `${ONE_WAY.en} A deep groove bearing takes an axial load of up to 0.5 C₀.`,
  `${ONE_WAY.pt} Um rolamento rígido suporta carga axial de até 0,5 C₀.`,
);

const notes = t(
  `With a set, the loads and ratings are those of both bearings together. Properties among the options replace the catalog's figures. A "custom" bearing needs c and c0; a tapered one also e, y and y0; a self-aligning or spherical one also y1. There is no rotation factor V: where Shigley's 1.2 applies, multiply the radial load by it.`,
  `Em um conjunto, cargas e capacidades são as dos dois rolamentos juntos. As propriedades nas opções substituem as do catálogo. Um rolamento "personalizado" exige c e c0; se cônico, também e, y e y0; se autocompensador, também y1. Não há fator de rotação V: onde couber o 1,2 do Shigley, multiplique por ele a carga radial.`,
);

const DYNAMIC = {
  equation: String.raw`P = X F_r + Y F_a`,
  validity: LOAD_VALIDITY,
  source: ISO_AND_SKF,
  notes,
  example,
};
const STATIC = { validity: ONE_WAY, source: ISO_AND_SKF, notes, args, example };

function loaded(input: Inputs<typeof args>) {
  checkLoaded(input);
  return [mounted(input.bearing, input.options), factored(input, input.options.serviceFactor)] as const;
}

export const bearingLoad = valueFunction({
  ...DYNAMIC,
  name: "BEARING_LOAD",
  summary: t("Equivalent dynamic load on a bearing in N.", "Carga dinâmica equivalente de um rolamento em N."),
  keywords: "combined combinada",
  args,
  unit: "N",
  compute: (input) => equivalentLoad(...loaded(input), input.options).load,
});

export const bearingStaticLoad = valueFunction({
  ...STATIC,
  name: "BEARING_STATIC_LOAD",
  summary: t("Equivalent static load on a bearing in N.", "Carga estática equivalente de um rolamento em N."),
  equation: String.raw`P_0 = \max(F_r,\ X_0 F_r + Y_0 F_a)`,
  unit: "N",
  compute: (input) => staticLoad(...loaded(input)),
});

export const bearingStaticSafety = valueFunction({
  ...STATIC,
  name: "BEARING_STATIC_SAFETY",
  summary: t("Static safety factor of a bearing.", "Fator de segurança estático de um rolamento."),
  equation: String.raw`s_0 = \frac{C_0}{P_0}`,
  unit: "",
  compute: (input) => {
    const [bearing, loads] = loaded(input);
    return staticSafety(bearing, staticLoad(bearing, loads));
  },
});

export const bearingFactors = reportFunction({
  ...DYNAMIC,
  name: "BEARING_FACTORS",
  summary: t(
    "The factors e, X and Y of a bearing, and its equivalent loads.",
    "Os fatores e, X e Y de um rolamento e suas cargas equivalentes.",
  ),
  args: { ...args, axial },
  compute: (input) => {
    const [bearing, loads] = loaded(input);
    const { designation, edition } = bearing;
    return {
      designation,
      edition,
      ...loads,
      ...equivalentLoad(bearing, loads, input.options),
      staticLoad: staticLoad(bearing, loads),
    };
  },
  rows: { ...NAME_FIELDS, ...LOAD_FIELDS, staticLoad: CHECK_FIELDS.staticLoad },
});
