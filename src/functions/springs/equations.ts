import { label, quantity, valueFunction, wordOr } from "../../cells";
import { t } from "../../common/text";
import { checkCoil, rateOf, shearStress } from "../../core/springs/coil";
import { wireProperties } from "../../core/springs/wire";
import { propertyOf } from "../property-argument";
import { shigley } from "../../core/sources";
import { WIRES, correction, material, meanDiameter, wireDiameter } from "./arguments";

const ROUND_WIRE = t(
  "Helical springs of round wire, with D above d.",
  "Molas helicoidais de arame redondo, com D maior que d.",
);

export const springWire = valueFunction({
  name: "SPRING_WIRE",
  summary: t(
    "Strength, modulus or density of a spring wire.",
    "Resistência, módulo ou massa específica de um arame para molas.",
  ),
  equation: String.raw`S_{ut} = \frac{A}{d^m}`,
  validity: t(
    "The diameters listed for each wire, all within 0.1 to 12.7 mm.",
    "Os diâmetros tabelados de cada arame, todos entre 0,1 e 12,7 mm.",
  ),
  source: shigley("tables 10-4 to 10-6", "tabelas 10-4 a 10-6"),
  notes: t(
    "Strengths and moduli are in MPa, and the density in kg/m³. The shear yield strength is with no set removed.",
    "Resistências e módulos em MPa, e massa específica em kg/m³. O escoamento ao cisalhamento é sem pré-assentamento.",
  ),
  args: {
    material,
    wireDiameter,
    property: propertyOf({
      ultimateStrength: "resistência_tração",
      shearYieldStrength: "escoamento_cisalhamento",
      density: "massa_específica",
      shearModulus: "módulo_cisalhamento",
      modulus: "módulo",
    }).default("ultimate_strength"),
  },
  example: ["music wire", 4],
  unit: "",
  compute: ({ material, wireDiameter, property }) => wireProperties(material, wireDiameter)[property],
});

export const springRate = valueFunction({
  name: "SPRING_RATE",
  summary: t("Rate of a helical spring in N/mm.", "Constante elástica de uma mola helicoidal em N/mm."),
  keywords: "stiffness constant rigidez",
  equation: String.raw`k = \frac{G\,d^4}{8\,D^3 N_a}`,
  validity: ROUND_WIRE,
  source: shigley("section 10-3", "seção 10-3"),
  notes: t(
    "For a wire that is not listed in that diameter, give its shear modulus as the material.",
    "Para um arame não tabelado nesse diâmetro, informe o módulo de cisalhamento como material.",
  ),
  args: {
    wireDiameter,
    meanDiameter,
    activeCoils: quantity("number", label("espiras_ativas", "Active coils", "Espiras ativas")),
    material: wordOr(
      quantity("modulus", label("material", "Wire, or its shear modulus G", "Arame, ou seu módulo de cisalhamento G")),
      WIRES,
    ).default("music wire"),
  },
  example: [4, 32, 8],
  unit: "N/mm",
  compute: (spring) => {
    const { material, wireDiameter, activeCoils } = spring;
    checkCoil(spring);
    return rateOf(
      spring,
      activeCoils,
      typeof material === "number" ? material : wireProperties(material, wireDiameter).shearModulus,
    );
  },
});

export const springStress = valueFunction({
  name: "SPRING_STRESS",
  summary: t(
    "Shear stress in the wire of a helical spring, in MPa.",
    "Tensão de cisalhamento no arame de uma mola helicoidal, em MPa.",
  ),
  equation: String.raw`\tau = K\,\frac{8\,F\,D}{\pi\,d^3} \qquad K_B = \frac{4C + 2}{4C - 3} \qquad K_W = \frac{4C - 1}{4C - 4} + \frac{0.615}{C} \qquad K_s = 1 + \frac{0.5}{C}`,
  validity: ROUND_WIRE,
  source: shigley("sections 10-1 and 10-2", "seções 10-1 e 10-2"),
  notes: t(
    "wahl gives about 1 % more than bergstrasser. direct leaves out the curvature, and suits static loads after set removal.",
    "wahl dá cerca de 1 % a mais que bergstrasser. direto ignora a curvatura, e serve para cargas estáticas após o pré-assentamento.",
  ),
  args: {
    force: quantity("force", label("força", "Axial force", "Força axial"), { min: 0 }),
    wireDiameter,
    meanDiameter,
    correction,
  },
  example: [380, 4, 32],
  unit: "MPa",
  compute: (spring) => {
    checkCoil(spring);
    return shearStress(spring.force, spring, spring.correction);
  },
});
