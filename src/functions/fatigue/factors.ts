import { CellParameter, choice, label, quantity, ratio, valueFunction } from "../../cells";
import { readMeasure } from "../../cells/measure";
import { Refusal, attempt, impossible } from "../../common/refusal";
import { t } from "../../common/text";
import { equivalentDiameter } from "../../core/fatigue/equivalent-diameter";
import * as factors from "../../core/fatigue/factors";
import { NORTON_AND_SHIGLEY as source, loading, material, method, usualLoading } from "./arguments";

export const diameter = quantity(
  "length",
  label(
    "diâmetro",
    "Diameter; of a rotating round section, else FATIGUE_DEQUIV",
    "Diâmetro; da seção circular rotativa, senão FATIGUE_DEQUIV",
  ),
);

export const finish = choice(label("acabamento", "Surface finish", "Acabamento superficial"), {
  polished: ["polido"],
  ground: ["retificado"],
  machined: ["usinado", "cold drawn", "cold rolled", "trefilado", "laminado a frio"],
  "hot rolled": ["laminado a quente"],
  forged: ["forjado", "as forged"],
});

export const reliability = ratio(
  label("confiabilidade", "Reliability; as a fraction such as 0.99", "Confiabilidade; em fração como 0,99"),
  { below: 1 },
);

export const temperature = quantity(
  "temperature",
  label("temperatura", "Working temperature", "Temperatura de trabalho"),
);

export const fatigueCLoad = valueFunction({
  name: "FATIGUE_CLOAD",
  summary: t("Load factor of the fatigue limit.", "Fator de carga (Ccarga) do limite de fadiga."),
  keywords: "Marin kc",
  validity: t(
    "One kind of load. Bending 1; axial 0.70 (shigley 0.85); torsion 0.577 (shigley 0.59).",
    "Um só tipo de carga. Flexão 1; axial 0,70 (shigley 0,85); torção 0,577 (shigley 0,59).",
  ),
  source,
  args: { loading, method },
  example: ["torsion"],
  unit: "",
  compute: ({ loading, method }) => factors.loadFactor(loading, method),
});

export const fatigueCReliab = valueFunction({
  name: "FATIGUE_CRELIAB",
  summary: t("Reliability factor of the fatigue limit.", "Fator de confiabilidade (Cconf) do limite de fadiga."),
  keywords: "Marin ke",
  validity: t(
    "From 0.5 to 0.999999, linear in log(1 − R) between rows.",
    "De 0,5 a 0,999999, linear em log(1 − R) entre as linhas.",
  ),
  source,
  args: { reliability },
  example: [0.999],
  unit: "",
  compute: ({ reliability }) => factors.reliabilityFactor(reliability),
});

export const fatigueCSurf = valueFunction({
  name: "FATIGUE_CSURF",
  summary: t("Surface factor of the fatigue limit.", "Fator de superfície (Csup) do limite de fadiga."),
  keywords: "Marin ka finish acabamento rugosidade",
  equation: String.raw`C_{surf} = \min\left(1,\ a\,\sigma_r^{\,b}\right)`,
  validity: t("Fitted to tests on steel.", "Ajustado a ensaios em aço."),
  source,
  args: { material, finish },
  example: [12.9, "ground"],
  unit: "",
  compute: ({ material, finish }) =>
    factors.surfaceFactor(typeof material === "number" ? material : material.ultimateStrength, finish),
});

export const fatigueCSize = valueFunction({
  name: "FATIGUE_CSIZE",
  summary: t("Size factor of the fatigue limit.", "Fator de tamanho (Ctam) do limite de fadiga."),
  keywords: "Marin kb",
  equation: String.raw`C_{size} = 1.189\,d^{-0.097}`,
  validity: t(
    "1 under axial load. With norton, 1 up to 8 mm and 0.6 above 250 mm. With shigley, 1.24 d^−0.107 from 2.79 to 51 mm and 1.51 d^−0.157 up to 254 mm.",
    "1 sob carga axial. Com norton, 1 até 8 mm e 0,6 acima de 250 mm. Com shigley, 1,24 d^−0,107 de 2,79 a 51 mm e 1,51 d^−0,157 até 254 mm.",
  ),
  source,
  args: { diameter, loading: usualLoading, method },
  example: [120],
  unit: "",
  compute: ({ diameter, loading, method }) => factors.sizeFactor(diameter, loading, method),
});

export const fatigueCTemp = valueFunction({
  name: "FATIGUE_CTEMP",
  summary: t(
    "Temperature factor of the fatigue limit of steel.",
    "Fator de temperatura (Ctemp) do limite de fadiga do aço.",
  ),
  keywords: "Marin kd",
  equation: String.raw`C_{temp} = \min\left(1,\ 1 - 0.0058\,(T - 450)\right)`,
  validity: t(
    "Up to 550 °C with norton; up to 600 °C, from a table, with shigley.",
    "Até 550 °C com norton; até 600 °C, por tabela, com shigley.",
  ),
  source,
  args: { temperature, method },
  example: [500],
  unit: "",
  compute: ({ temperature, method }) => factors.temperatureFactor(temperature, method),
});

const SIZE = label(
  "dimensão",
  "Diameter or width in mm; for area, A95 in mm²",
  "Diâmetro ou largura em mm; para área, A95 em mm²",
);
const [length, area] = [quantity("length", SIZE), quantity("area", SIZE)];

/** A length or an area, as the section decides. A bare number serves as either. */
const size = new CellParameter(SIZE, {
  accepts: () => t("a length or an area above 0", "um comprimento ou uma área acima de 0"),
  read: (cell) => {
    const asArea = attempt(() => readMeasure(cell, "area"));
    if (asArea instanceof Refusal) return { length: length.read(cell) };
    return { area: area.read(cell), length: asArea.hasUnit ? undefined : length.read(cell) };
  },
});

/** A dimension that only some shapes need. It may be 0, which is how desktop Excel sends an empty cell. */
export const dimension = (...labelled: Parameters<typeof label>) =>
  quantity("length", label(...labelled), { min: 0 }).optional();

export const fatigueDEquiv = valueFunction({
  name: "FATIGUE_DEQUIV",
  summary: t(
    "Equivalent diameter of a section, for the size factor.",
    "Diâmetro equivalente de uma seção, para o fator de tamanho.",
  ),
  keywords: "A95",
  equation: String.raw`d = \sqrt{\frac{A_{95}}{0.0766}}`,
  validity: t(
    "Sections in bending; round is one that does not rotate. An i beam, or a channel, bends about its strong axis and has flanges of at least 0.025 of its height.",
    "Seções em flexão; circular é a que não gira. O perfil I, ou U, flete em torno do eixo forte e tem abas de ao menos 0,025 da altura.",
  ),
  source,
  args: {
    section: choice(label("seção", "Shape of the section", "Forma da seção"), {
      rotating: ["rotativo"],
      round: ["circular"],
      rectangle: ["retângulo"],
      "i beam": ["perfil I"],
      "i beam weak": ["perfil I fraco"],
      area: ["área"],
    }),
    size,
    height: dimension("altura", "Height of a rectangle or I-beam", "Altura do retângulo ou do perfil I"),
    flange: dimension("aba", "Flange thickness of an I-beam", "Espessura da aba do perfil I"),
  },
  example: ["rectangle", 20, 170],
  unit: "mm",
  compute: ({ size: given, ...shape }) => {
    const size = shape.section === "area" ? given.area : given.length;
    if (size !== undefined) return equivalentDiameter({ ...shape, size });
    throw impossible(
      t(
        'the section "area" takes an area, and the others a length.',
        'a seção "área" pede uma área, e as demais um comprimento.',
      ),
      "section",
      "size",
    );
  },
});
