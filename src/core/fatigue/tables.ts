import familiesCsv from "../../../catalogs/fatigue/families.csv";
import ktFixedCsv from "../../../catalogs/fatigue/kt_fixed.csv";
import ktHoleCsv from "../../../catalogs/fatigue/kt_hole.csv";
import ktPolynomialCsv from "../../../catalogs/fatigue/kt_polynomial.csv";
import ktPowerCsv from "../../../catalogs/fatigue/kt_power.csv";
import materialsCsv from "../../../catalogs/fatigue/materials.csv";
import neuberCsv from "../../../catalogs/fatigue/neuber.csv";
import reliabilityCsv from "../../../catalogs/fatigue/reliability.csv";
import surfaceCsv from "../../../catalogs/fatigue/surface.csv";
import temperatureShigleyCsv from "../../../catalogs/fatigue/temperature_shigley.csv";
import { same, t } from "../../common/text";
import { code, figure, optionalFigure, prose, word } from "../columns";
import { HEADINGS } from "../headings";
import { shigley } from "../sources";
import { table } from "../table";
import { MATERIAL_FAMILIES } from "./options";

export const FINISHES = ["polished", "ground", "machined", "hot rolled", "forged"] as const;
export const GROUPS = ["class", "carbon", "treated", "tube", "aluminum"] as const;

const FAMILY = t("Family", "Família");
const GEOMETRY = t("Geometry", "Geometria");
const LOADING = t("Loading", "Solicitação");

export const materials = table({
  csv: materialsCsv,
  title: t("Steels and aluminum alloys", "Aços e ligas de alumínio"),
  source: t(
    "Shigley, table A-20; Norton's tables of steels; ASTM A519; the Aluminum Association",
    "Shigley, tabela A-20; tabelas de aços do Norton; ASTM A519; Aluminum Association",
  ),
  note: t(
    "Strength classes are nominal, and carbon steels estimated minimums. The other groups hold typical values, not minimums.",
    "As classes de resistência são nominais, e os aços-carbono, mínimos estimados. Os outros grupos trazem valores típicos, não mínimos.",
  ),
  columns: {
    name: code(HEADINGS.name),
    ultimate_mpa: figure(HEADINGS.ultimateStrength, "MPa"),
    yield_mpa: figure(HEADINGS.yieldStrength, "MPa"),
    sn_mpa: optionalFigure(t("Fatigue strength Sn", "Resistência à fadiga Sn"), "MPa"),
    group: word(HEADINGS.group, GROUPS),
    family: word(FAMILY, MATERIAL_FAMILIES),
  },
});

export const families = table({
  csv: familiesCsv,
  title: t("Fatigue limit by family of metal", "Limite de fadiga por família de metal"),
  source: t(
    "The usual estimates, as in me-toolbox; for steel, also FEI, Elementos de Máquinas II",
    "Estimativas usuais, conforme o me-toolbox; para o aço, também FEI, Elementos de Máquinas II",
  ),
  columns: {
    family: word(FAMILY, MATERIAL_FAMILIES),
    sn_ratio: figure(t("Sn ÷ ultimate strength", "Sn ÷ tensão de ruptura")),
    sn_max_mpa: figure(t("Greatest Sn", "Sn máximo"), "MPa"),
    knee_cycles: figure(t("Cycles at the knee", "Ciclos no joelho")),
    has_limit: prose(t("Has a limit", "Tem limite"), ["yes", "no"]),
  },
});

export const surface = table({
  csv: surfaceCsv,
  title: t("Surface factor", "Fator de superfície"),
  source: t(
    "Norton, Machine Design, table 6-3; Shigley, 9th edition, table 6-2",
    "Norton, Projeto de Máquinas, tabela 6-3; Shigley, 9ª edição, tabela 6-2",
  ),
  columns: {
    finish: word(t("Finish", "Acabamento"), FINISHES),
    a_for_mpa: figure(t("a, for MPa", "a, para MPa")),
    b: figure(same("b")),
  },
});

export const reliability = table({
  csv: reliabilityCsv,
  title: t("Reliability factor in fatigue", "Fator de confiabilidade em fadiga"),
  source: t("Norton, Machine Design, table 6-4", "Norton, Projeto de Máquinas, tabela 6-4"),
  columns: {
    reliability: figure(HEADINGS.reliability),
    factor: figure(HEADINGS.factor),
  },
});

export const temperatureShigley = table({
  csv: temperatureShigleyCsv,
  title: t("Temperature factor of steel", "Fator de temperatura do aço"),
  source: shigley("table 6-4", "tabela 6-4"),
  columns: {
    temperature_c: figure(t("Temperature", "Temperatura"), "°C"),
    factor: figure(HEADINGS.factor),
  },
});

export const neuber = table({
  csv: neuberCsv,
  title: t("Neuber's constant", "Constante de Neuber"),
  source: t(
    "Norton, Machine Design, tables of Neuber's constant",
    "Norton, Projeto de Máquinas, tabelas da constante de Neuber",
  ),
  columns: {
    family: word(FAMILY),
    ultimate_ksi: figure(HEADINGS.ultimateStrength, "ksi"),
    sqrt_a_sqrt_in: figure(same("√a"), "√in"),
  },
});

export const ktPower = table({
  csv: ktPowerCsv,
  title: t("Kt as a power law", "Kt como lei de potência"),
  source: t("Norton, Machine Design, 2nd edition, appendix E", "Norton, Projeto de Máquinas, 2ª edição, apêndice E"),
  note: same("Kt = A (r/d)^b."),
  columns: {
    geometry: word(GEOMETRY),
    loading: word(LOADING),
    large_over_small: figure(same("D/d")),
    a: figure(same("A")),
    b: figure(same("b")),
  },
});

export const ktPolynomial = table({
  csv: ktPolynomialCsv,
  title: t("Kt as a polynomial", "Kt como polinômio"),
  source: t(
    "Pilkey, Peterson's Stress Concentration Factors; Roark, table 17.1",
    "Pilkey, Peterson's Stress Concentration Factors; Roark, tabela 17.1",
  ),
  columns: {
    geometry: word(GEOMETRY),
    loading: word(LOADING),
    h_over_r_min: figure(t("h/r from", "h/r de")),
    h_over_r_max: figure(t("h/r to", "h/r até")),
    c1_const: figure(t("C1, constant", "C1, constante")),
    c1_sqrt: figure(same("C1, × √(h/r)")),
    c1_lin: figure(same("C1, × h/r")),
    c2_const: figure(t("C2, constant", "C2, constante")),
    c2_sqrt: figure(same("C2, × √(h/r)")),
    c2_lin: figure(same("C2, × h/r")),
    c3_const: figure(t("C3, constant", "C3, constante")),
    c3_sqrt: figure(same("C3, × √(h/r)")),
    c3_lin: figure(same("C3, × h/r")),
    c4_const: figure(t("C4, constant", "C4, constante")),
    c4_sqrt: figure(same("C4, × √(h/r)")),
    c4_lin: figure(same("C4, × h/r")),
  },
});

export const ktHole = table({
  csv: ktHoleCsv,
  title: t("Kt of a transverse hole", "Kt de furo transversal"),
  source: t(
    "Roark, table 17.1; Pilkey, Peterson's Stress Concentration Factors",
    "Roark, tabela 17.1; Pilkey, Peterson's Stress Concentration Factors",
  ),
  columns: {
    geometry: word(GEOMETRY),
    loading: word(LOADING),
    ratio_max: figure(t("Hole ÷ size, up to", "Furo ÷ dimensão, até")),
    c0: figure(same("C0")),
    c1: figure(same("C1")),
    c2: figure(same("C2")),
    c3: figure(same("C3")),
    scale: figure(t("Multiplier", "Multiplicador")),
  },
});

export const ktFixed = table({
  csv: ktFixedCsv,
  title: t("Kt of keyseats and ring grooves", "Kt de rasgos de chaveta e ranhuras de anel"),
  source: shigley("table 7-1", "tabela 7-1"),
  columns: {
    geometry: word(GEOMETRY),
    loading: word(LOADING),
    kt: figure(same("Kt")),
  },
});
