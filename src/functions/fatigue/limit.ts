import { field, label, ratio, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { MARIN_CHECKS } from "../../core/fatigue/checks";
import { fatigueLimit, marinReport, requiredStrength } from "../../core/fatigue/limit";
import { describeMaterial } from "../../core/fatigue/materials";
import { FATIGUE_FIELDS, NORTON_AND_SHIGLEY, fatigueOptions, material, snreal, usualLoading } from "./arguments";
import { diameter, finish, reliability, temperature } from "./factors";

const service = {
  diameter,
  loading: usualLoading,
  finish: finish.default("machined"),
  reliability: reliability.default(0.5),
  temperature: temperature.default(20),
  otherFactor: ratio(
    label(
      "fator_diversos",
      "Factor for other effects; corrosion, plating, peening, or 1/S for shocks",
      "Fator de efeitos diversos; corrosão, revestimento, jateamento, ou 1/S para choques",
    ),
  ).default(1),
  options: fatigueOptions,
};

const MARIN = {
  equation: String.raw`S_{n,real} = C_{load}\,C_{reliab}\,C_{other}\,C_{surf}\,C_{size}\,C_{temp}\,S_n`,
  validity: t(
    "Within the range of each factor; aluminum and copper up to 150 °C. A factor given as an option has no such limit.",
    "Dentro da faixa de cada fator; alumínio e cobre até 150 °C. Um fator dado como opção não tem esse limite.",
  ),
  source: NORTON_AND_SHIGLEY,
  notes: t(
    "The notch is not in Snreal: Kf goes on the stress. Under axial load the diameter has no effect.",
    "O entalhe não entra em Snreal: Kf multiplica a tensão. Sob carga axial o diâmetro não influi.",
  ),
  keywords: "endurance limit Se Marin corrected resistência à fadiga corrigida",
  example: [12.9, 120, "torsion", "ground", 0.999, null, 0.92],
};

export const fatigueSnreal = valueFunction({
  ...MARIN,
  name: "FATIGUE_SNREAL",
  summary: t("Fatigue limit Snreal of a real part.", "Limite de fadiga Snreal de uma peça real."),
  args: { material, ...service },
  unit: "MPa",
  compute: (input) => fatigueLimit(describeMaterial(input.material, input.options), input).snreal,
});

export const fatigueMarin = reportFunction({
  ...MARIN,
  name: "FATIGUE_MARIN",
  summary: t("Fatigue limit of a real part, factor by factor.", "Limite de fadiga de uma peça real, fator a fator."),
  args: { material, ...service },
  compute: (input) => marinReport(describeMaterial(input.material, input.options), input),
  rows: {
    material: FATIGUE_FIELDS.material,
    ultimateStrength: FATIGUE_FIELDS.ultimateStrength,
    sn: FATIGUE_FIELDS.sn,
    cLoad: field("", "Load factor", "Fator de carga; Ccarga"),
    cReliab: field("", "Reliability factor", "Fator de confiabilidade; Cconf"),
    cOther: field("", "Factor for other effects", "Fator de efeitos diversos; Cdiv"),
    cSurf: field("", "Surface factor", "Fator de superfície; Csup"),
    cSize: field("", "Size factor", "Fator de tamanho; Ctam"),
    cTemp: field("", "Temperature factor", "Fator de temperatura; Ctemp"),
    cTotal: field("", "Product of the factors", "Produto dos fatores"),
    snreal: FATIGUE_FIELDS.snreal,
    kneeCycles: FATIGUE_FIELDS.kneeCycles,
  },
  checks: MARIN_CHECKS,
});

export const fatigueSutRequired = valueFunction({
  ...MARIN,
  name: "FATIGUE_SUT_REQUIRED",
  summary: t(
    "Least ultimate strength that gives a part the wanted Snreal.",
    "Menor tensão de ruptura que dá à peça o Snreal desejado.",
  ),
  keywords: "choose material escolher material",
  validity: t(
    "From 50 MPa up to the strength at which Sn stops rising: 1400 MPa for steel.",
    "De 50 MPa até a resistência em que Sn para de crescer: 1400 MPa para o aço.",
  ),
  notes: t("The options sn and yield_strength are ignored.", "As opções sn e yield_strength são ignoradas."),
  args: { snreal, ...service },
  example: [74.1, 20, "axial", "machined", 0.999, null, 0.85],
  unit: "MPa",
  compute: (input) => requiredStrength(input.snreal, input),
});
