import { choice, field, label, listFunction, quantity, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { describeMaterial, knownYield, materialsReaching, ultimateUnder } from "../../core/fatigue/materials";
import { FATIGUE_FIELDS, NORTON_AND_SHIGLEY, fatigueOptions as options, material } from "./arguments";

const TABLE = {
  validity: t(
    "At room temperature. Strength classes are nominal and carbon steels are estimated minimums; treated steels, tubes and aluminum alloys are typical values, not minimums.",
    "À temperatura ambiente. As classes de resistência são nominais e os aços-carbono são mínimos estimados; aços tratados, tubos e ligas de alumínio são valores típicos, não mínimos.",
  ),
  source: t(
    "Shigley, table A-20; Norton's tables of steels; ASTM A519; the Aluminum Association",
    "Shigley, tabela A-20; tabelas de aços do Norton; ASTM A519; Aluminum Association",
  ),
  notes: t(
    "HR is hot rolled, CD cold drawn, CW cold worked, N normalized, A annealed, and QT425 quenched and tempered at 425 °C.",
    "HR é laminado a quente, CD trefilado, CW trabalhado a frio, N normalizado, A recozido e QT425 temperado e revenido a 425 °C.",
  ),
  keywords: "steel aluminum alloy yield ultimate aço alumínio liga escoamento ruptura SAE ABNT",
};

export const materialProperty = valueFunction({
  ...TABLE,
  name: "MATERIAL_PROPERTY",
  summary: t(
    "A material's strength in MPa, its name or its family.",
    "Resistência de um material em MPa, seu nome ou sua família.",
  ),
  args: {
    material,
    property: choice(label("propriedade", "What to return", "O que devolver"), {
      name: ["nome"],
      family: ["família"],
      ultimate_strength: ["ruptura", "ultimate"],
      yield_strength: ["escoamento", "yield"],
      shear_ultimate_strength: ["ruptura ao cisalhamento", "shear ultimate"],
      shear_yield_strength: ["escoamento ao cisalhamento", "shear yield"],
    }),
    options,
  },
  example: ["SAE 1045 CD", "yield_strength"],
  unit: "MPa",
  compute: ({ material: given, property, options }) => {
    const described = describeMaterial(given, options);
    if (property === "name" || property === "family") return described[property];
    const loading = property.startsWith("shear") ? "torsion" : "axial";
    return property.includes("yield")
      ? knownYield(loading, described)
      : ultimateUnder(loading, described, options.method);
  },
});

export const materialList = listFunction({
  ...TABLE,
  name: "MATERIAL_LIST",
  summary: t(
    "Lists the materials that are strong enough, the weakest first.",
    "Lista os materiais com resistência suficiente, do mais fraco ao mais forte.",
  ),
  args: {
    group: choice(label("grupo", "Group of materials", "Grupo de materiais"), {
      all: ["todos"],
      class: ["classe"],
      carbon: ["carbono"],
      treated: ["tratado"],
      tube: ["tubo"],
      aluminum: ["alumínio", "aluminium"],
    }).default("all"),
    minUltimateStrength: quantity(
      "stress",
      label("ruptura_mín", "Least ultimate strength", "Tensão de ruptura mínima"),
      { min: 0 },
    ).default(0),
    minYieldStrength: quantity(
      "stress",
      label("escoamento_mín", "Least yield strength", "Tensão de escoamento mínima"),
      { min: 0 },
    ).default(0),
  },
  example: ["tube", 500],
  compute: materialsReaching,
  columns: {
    name: FATIGUE_FIELDS.material,
    group: field("", "Group", "Grupo"),
    ultimateStrength: FATIGUE_FIELDS.ultimateStrength,
    yieldStrength: field("MPa", "Yield strength", "Tensão de escoamento"),
    sn: FATIGUE_FIELDS.sn,
  },
});

export const fatigueSn = valueFunction({
  name: "FATIGUE_SN",
  summary: t("Fatigue limit Sn of the polished specimen.", "Limite de fadiga Sn do corpo de prova polido."),
  keywords: "endurance limit resistência à fadiga",
  equation: String.raw`S_n = \min(0.5\,\sigma_r,\ 700\ \text{MPa}) \quad \text{(steel)}`,
  validity: t(
    "An estimate, unless the table or the option sn gives it. Other families take 0.4 σr, up to 160 MPa (cast iron), 130 (aluminum) or 100 (copper).",
    "Uma estimativa, salvo se a tabela ou a opção sn o der. As outras famílias usam 0,4 σr, até 160 MPa (ferro fundido), 130 (alumínio) ou 100 (cobre).",
  ),
  source: NORTON_AND_SHIGLEY,
  notes: t(
    "Aluminum and copper have no limit: their Sn is the strength at 5·10⁸ cycles.",
    "Alumínio e cobre não têm limite: seu Sn é a resistência a 5·10⁸ ciclos.",
  ),
  args: { material, options },
  example: ["SAE 1045 CD"],
  unit: "MPa",
  compute: ({ material, options }) => describeMaterial(material, options).sn,
});
