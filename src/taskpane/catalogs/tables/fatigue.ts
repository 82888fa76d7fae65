import familiesCsv from "../../../../catalogs/fatigue/families.csv";
import ktFixedCsv from "../../../../catalogs/fatigue/kt_fixed.csv";
import ktHoleCsv from "../../../../catalogs/fatigue/kt_hole.csv";
import ktPolynomialCsv from "../../../../catalogs/fatigue/kt_polynomial.csv";
import ktPowerCsv from "../../../../catalogs/fatigue/kt_power.csv";
import materialsCsv from "../../../../catalogs/fatigue/materials.csv";
import neuberCsv from "../../../../catalogs/fatigue/neuber.csv";
import reliabilityCsv from "../../../../catalogs/fatigue/reliability.csv";
import surfaceCsv from "../../../../catalogs/fatigue/surface.csv";
import temperatureShigleyCsv from "../../../../catalogs/fatigue/temperature_shigley.csv";
import gearDeflectionLimitsCsv from "../../../../catalogs/shafts/gear-deflection-limits.csv";
import notchReadingsCsv from "../../../../catalogs/shafts/notch-readings.csv";
import shockFactorCsv from "../../../../catalogs/shafts/shock-factor.csv";
import slopeLimitsCsv from "../../../../catalogs/shafts/slope-limits.csv";
import { same, t } from "../../../common/text";
import { shigley } from "../../../functions/sources";
import type { Catalog } from "../catalog";
import { each, h } from "../headings";
import { named, properties } from "./parts";

const FEI = t("The exercises of FEI, Elementos de Máquinas II", "Exercícios de FEI, Elementos de Máquinas II");
const SHAFT_LIMITS = shigley("9th edition, table 7-2", "9ª edição, tabela 7-2");

export const fatigue: readonly Catalog[] = [
  {
    csv: materialsCsv,
    title: t("Steels and aluminum alloys", "Aços e ligas de alumínio"),
    source: t(
      "Shigley, table A-20; Norton's tables of steels; ASTM A519; the Aluminum Association",
      "Shigley, tabela A-20; tabelas de aços do Norton; ASTM A519; Aluminum Association",
    ),
    headings: { sn: h("Fatigue strength Sn", "Resistência à fadiga Sn") },
    note: t(
      "Strength classes are nominal, and carbon steels estimated minimums. The other groups hold typical values, not minimums.",
      "As classes de resistência são nominais, e os aços-carbono, mínimos estimados. Os outros grupos trazem valores típicos, não mínimos.",
    ),
    columns: ["name", "ultimate_mpa", "yield_mpa", "sn_mpa", "group", "family"],
    filters: [
      ["group", "is"],
      ["ultimate_mpa", "least"],
      ["yield_mpa", "least"],
    ],
    lookUp: {
      inputs: named((row) => row.name, h("Material")),
      calls: {
        MATERIAL_PROPERTY: properties({
          ultimate_strength: h("Ultimate strength", "Tensão de ruptura", "MPa"),
          yield_strength: h("Yield strength", "Tensão de escoamento", "MPa"),
          shear_ultimate_strength: h("Ultimate strength in shear", "Ruptura ao cisalhamento", "MPa"),
          shear_yield_strength: h("Yield strength in shear", "Escoamento ao cisalhamento", "MPa"),
        }),
      },
    },
  },
  {
    csv: familiesCsv,
    title: t("Fatigue limit by family of metal", "Limite de fadiga por família de metal"),
    source: t(
      "The usual estimates, as in me-toolbox; for steel, also FEI, Elementos de Máquinas II",
      "Estimativas usuais, conforme o me-toolbox; para o aço, também FEI, Elementos de Máquinas II",
    ),
    headings: {
      sn_ratio: h("Sn ÷ ultimate strength", "Sn ÷ tensão de ruptura"),
      sn_max: h("Greatest Sn", "Sn máximo"),
      knee_cycles: h("Cycles at the knee", "Ciclos no joelho"),
      has_limit: h("Has a limit", "Tem limite"),
    },
  },
  {
    csv: surfaceCsv,
    title: t("Surface factor", "Fator de superfície"),
    source: t(
      "Norton, Machine Design, table 6-3; Shigley, 9th edition, table 6-2",
      "Norton, Projeto de Máquinas, tabela 6-3; Shigley, 9ª edição, tabela 6-2",
    ),
    headings: { finish: h("Finish", "Acabamento"), a_for_mpa: h("a, for MPa", "a, para MPa", ""), b: h("b") },
  },
  {
    csv: reliabilityCsv,
    title: t("Reliability factor in fatigue", "Fator de confiabilidade em fadiga"),
    source: t("Norton, Machine Design, table 6-4", "Norton, Projeto de Máquinas, tabela 6-4"),
  },
  {
    csv: temperatureShigleyCsv,
    title: t("Temperature factor of steel", "Fator de temperatura do aço"),
    source: shigley("table 6-4", "tabela 6-4"),
    headings: { temperature_c: h("Temperature", "Temperatura", "°C") },
  },
  {
    csv: neuberCsv,
    title: t("Neuber's constant", "Constante de Neuber"),
    source: t(
      "Norton, Machine Design, tables of Neuber's constant",
      "Norton, Projeto de Máquinas, tabelas da constante de Neuber",
    ),
    headings: { sqrt_a_sqrt_in: h("√a", "√a", "√in") },
    filters: [["family", "is"]],
  },
  {
    csv: ktPowerCsv,
    title: t("Kt as a power law", "Kt como lei de potência"),
    source: t("Norton, Machine Design, 2nd edition, appendix E", "Norton, Projeto de Máquinas, 2ª edição, apêndice E"),
    headings: { large_over_small: h("D/d"), a: h("A"), b: h("b") },
    note: same("Kt = A (r/d)^b."),
    filters: [
      ["geometry", "is"],
      ["loading", "is"],
    ],
  },
  {
    csv: ktPolynomialCsv,
    title: t("Kt as a polynomial", "Kt como polinômio"),
    source: t(
      "Pilkey, Peterson's Stress Concentration Factors; Roark, table 17.1",
      "Pilkey, Peterson's Stress Concentration Factors; Roark, tabela 17.1",
    ),
    headings: {
      h_over_r_min: h("h/r from", "h/r de"),
      h_over_r_max: h("h/r to", "h/r até"),
      ...each([1, 2, 3, 4], (n) => [`c${n}_const`, h(`C${n}, constant`, `C${n}, constante`)]),
      ...each([1, 2, 3, 4], (n) => [`c${n}_sqrt`, h(`C${n}, × √(h/r)`)]),
      ...each([1, 2, 3, 4], (n) => [`c${n}_lin`, h(`C${n}, × h/r`)]),
    },
    filters: [
      ["geometry", "is"],
      ["loading", "is"],
    ],
  },
  {
    csv: ktHoleCsv,
    title: t("Kt of a transverse hole", "Kt de furo transversal"),
    source: t(
      "Roark, table 17.1; Pilkey, Peterson's Stress Concentration Factors",
      "Roark, tabela 17.1; Pilkey, Peterson's Stress Concentration Factors",
    ),
    headings: {
      ratio_max: h("Hole ÷ size, up to", "Furo ÷ dimensão, até"),
      scale: h("Multiplier", "Multiplicador"),
      ...each([0, 1, 2, 3], (n) => [`c${n}`, h(`C${n}`)]),
    },
  },
  {
    csv: ktFixedCsv,
    title: t("Kt of keyseats and ring grooves", "Kt de rasgos de chaveta e ranhuras de anel"),
    source: shigley("table 7-1", "tabela 7-1"),
    headings: { kt: h("Kt") },
  },
];

export const shafts: readonly Catalog[] = [
  {
    csv: shockFactorCsv,
    title: t("Shock factor of shafts", "Fator de choque de eixos"),
    source: FEI,
    headings: { shock: h("Shock", "Choque"), shock_factor: h("Factor S", "Fator S") },
  },
  {
    csv: notchReadingsCsv,
    title: t(
      "Notch factors of press fits, keyways and shoulders",
      "Fatores de entalhe de ajustes forçados, chavetas e ressaltos",
    ),
    source: FEI,
    headings: {
      feature: h("Feature", "Detalhe"),
      ultimate_strength: h("Ultimate strength", "Tensão de ruptura"),
      radius_ratio: h("r/d"),
      kff: h("Kff"),
    },
    note: t(
      "Single readings from charts, and no general table.",
      "Leituras isoladas de gráficos, e não uma tabela geral.",
    ),
  },
  {
    csv: slopeLimitsCsv,
    title: t("Largest slopes at bearings and gears", "Inclinações máximas em rolamentos e engrenagens"),
    source: SHAFT_LIMITS,
    headings: {
      component: h("Component", "Componente"),
      slope_low: h("Slope from", "Inclinação de"),
      slope_high: h("Slope to", "Inclinação até"),
    },
  },
  {
    csv: gearDeflectionLimitsCsv,
    title: t("Largest deflections at gears", "Deflexões máximas em engrenagens"),
    source: SHAFT_LIMITS,
    headings: {
      diametral_pitch_from: h("Diametral pitch from", "Passo diametral de"),
      diametral_pitch_to: h("Diametral pitch to", "Passo diametral até"),
      deflection: h("Deflection", "Deflexão"),
    },
  },
];
