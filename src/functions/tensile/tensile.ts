import {
  RangeParameter,
  choice,
  field,
  gridFunction,
  label,
  options,
  quantity,
  ratio,
  reportFunction,
  type CellParameter,
} from "../../cells";
import type { Range } from "../../cells/cell";
import { cellOfSetting } from "../../cells/options";
import { checkResultSize } from "../../cells/results";
import { snakeCase } from "../../common/spelling";
import { t } from "../../common/text";
import { RECORD_CHECKS, SPECIMEN_CHECKS } from "../../core/tensile/checks";
import { engineeringCurve, trueStrain, trueStress } from "../../core/tensile/curve";
import { tensileProperties } from "../../core/tensile/properties";
import { describeSpecimen } from "../../core/tensile/specimen";
import { ultimateStrength } from "../quantities";
import { record } from "./record";

const test = {
  record,
  area: quantity("area", label("área", "Original area of the section", "Área inicial da seção")),
  gaugeLength: quantity(
    "length",
    label("comprimento_medida", "Original gauge length", "Comprimento de medida inicial"),
  ),
};

const RECORD = {
  keywords: "stress strain tensão deformação ensaio tração",
  source: t("ISO 6892-1 and ASTM E8, from public summaries", "ISO 6892-1 e ASTM E8, por resumos públicos"),
  example: [
    [
      [0, 0],
      [6000, 0.015],
      [12000, 0.03],
      [18000, 0.045],
      [30000, 0.075],
      [35000, 0.5],
      [50000, 8],
      [40000, 12],
    ],
    100,
    50,
  ],
};

export const tensileSpecimen = reportFunction({
  name: "TENSILE_SPECIMEN",
  summary: t(
    "Area, gauge length and breaking force of a tensile test piece.",
    "Área, comprimento de medida e força de ruptura de um corpo de prova de tração.",
  ),
  keywords: "conveyor belt fabric correia transportadora tecido lona",
  equation: String.raw`L_0 = 5.65\sqrt{S_0} \qquad F = R_m\,S_0`,
  validity: t(
    "iso 6892: metals, round or flat. astm e8 and e8m: round metal pieces, 4 and 5 diameters long. nbr 11912: woven fabric. iso 283: conveyor belts.",
    "iso 6892: metais, cilíndricos ou planos. astm e8 e e8m: metais cilíndricos, com 4 e 5 diâmetros. nbr 11912: tecidos planos. iso 283: correias transportadoras.",
  ),
  source: t(
    "ISO 6892-1 and ASTM E8, from public summaries; NBR 11912 and ISO 283, as UniSATC describes them",
    "ISO 6892-1 e ASTM E8, por resumos públicos; NBR 11912 e ISO 283, conforme a UniSATC",
  ),
  notes: t(
    "Lengths are not rounded. Give a strength or a belt's rating, not both.",
    "Os comprimentos não são arredondados. Informe a resistência ou a classe da correia, não ambas.",
  ),
  args: {
    size: quantity(
      "length",
      label("medida", "Diameter, or width when a thickness is given", "Diâmetro, ou largura quando há espessura"),
    ),
    thickness: quantity(
      "length",
      label("espessura", "Thickness of a flat piece", "Espessura do corpo de prova plano"),
    ).optional(),
    standard: choice(label("norma", "Standard of the test", "Norma do ensaio"), {
      "iso 6892": [],
      "astm e8": [],
      "astm e8m": [],
      "nbr 11912": [],
      "iso 283": [],
    }).default("iso 6892"),
    ultimateStrength: ultimateStrength.optional(),
    beltRating: quantity(
      "stiffness",
      label("classe_correia", "A belt's strength per width", "Resistência da correia por largura"),
    ).optional(),
  },
  example: [10, null, "iso 6892", 800],
  compute: describeSpecimen,
  rows: {
    area: field("mm²", "Area of the section", "Área da seção"),
    gaugeLength: field("mm", "Gauge length", "Comprimento de medida"),
    totalLength: field("mm", "Total length", "Comprimento total"),
    testSpeed: field("m/s", "Speed of the test, 100 mm/min", "Velocidade do ensaio, 100 mm/min"),
    breakingForce: field("N", "Expected breaking force", "Força de ruptura esperada"),
    referenceForce: field(
      "N",
      "Force at which a belt's elongation is read",
      "Força em que se lê o alongamento da correia",
    ),
  },
  checks: SPECIMEN_CHECKS,
});

const CURVE_COLUMNS = {
  strain: field("", "Engineering strain", "Deformação de engenharia"),
  stress: field("MPa", "Engineering stress", "Tensão de engenharia"),
  trueStrain: field("", "True strain", "Deformação verdadeira"),
  trueStress: field("MPa", "True stress", "Tensão verdadeira"),
};

export const tensileCurve = gridFunction({
  ...RECORD,
  name: "TENSILE_CURVE",
  summary: t(
    "Stress and strain at each reading of a tensile test.",
    "Tensão e deformação em cada leitura de um ensaio de tração.",
  ),
  equation: String.raw`\sigma = \frac{F}{S_0} \qquad \varepsilon = \frac{\Delta L}{L_0} \qquad \varepsilon_t = \ln(1 + \varepsilon) \qquad \sigma_t = \sigma\,(1 + \varepsilon)`,
  validity: t(
    "The true values hold up to the greatest force. After it the piece necks, and they are left empty.",
    "Os valores verdadeiros valem até a força máxima. Depois dela há estricção, e eles ficam vazios.",
  ),
  args: test,
  compute: (input) => {
    const curve = engineeringCurve(input);
    const header = Object.keys(CURVE_COLUMNS).map(snakeCase);
    checkResultSize(curve.length + 1, header.length, "record");
    const grid = new Array<(number | string)[]>(curve.length + 1).fill(header);
    for (let i = 0; i < curve.length; i++) {
      const [strain, stress] = [curve.strain(i), curve.stress(i)];
      grid[i + 1] =
        i > curve.peak ? [strain, stress, "", ""] : [strain, stress, trueStrain(strain), trueStress(stress, strain)];
    }
    return { grid };
  },
  columns: CURVE_COLUMNS,
});

const WINDOW = {
  fitFrom: ratio(
    label("ajuste_de", "Start of the fit, as a fraction of the strength", "Início do ajuste, em fração da resistência"),
    { min: 0, below: 1 },
  ).default(0.1),
  fitTo: ratio(
    label("ajuste_até", "End of the fit, as a fraction of the strength", "Fim do ajuste, em fração da resistência"),
    { below: 1 },
  ).default(0.4),
};

const settings = options({
  ...WINDOW,
  offset: ratio(
    label("desvio", "Plastic strain that defines yield", "Deformação plástica que define o escoamento"),
  ).default(0.002),
  finalArea: quantity("area", label("área_final", "Area at the fracture", "Área na fratura")).optional(),
  width: quantity(
    "length",
    label("largura", "Width of a belt or fabric", "Largura da correia ou do tecido"),
  ).optional(),
});

function readReduction(range: Range) {
  const isGiven = ([key, setting]: [string, CellParameter<number>]) => cellOfSetting(range, key, setting) !== undefined;
  return { ...settings.reader.read(range), isWindowGiven: Object.entries(WINDOW).some(isGiven) };
}

const reduction = new RangeParameter(settings.label, { ...settings.reader, read: readReduction }, true);

export const tensilePropertiesReport = reportFunction({
  ...RECORD,
  name: "TENSILE_PROPERTIES",
  summary: t(
    "Modulus, yield, strength, elongation and toughness from a tensile record.",
    "Módulo, escoamento, resistência, alongamento e tenacidade a partir do registro de um ensaio de tração.",
  ),
  equation: String.raw`\sigma = E\,(\varepsilon - \varepsilon_0) \qquad R_p = E\,(\varepsilon - \varepsilon_0 - \varepsilon_p)`,
  validity: t(
    "A record with two or more readings in the fitted window. That window is ours, and follows no standard.",
    "Registro com duas ou mais leituras na janela de ajuste. Essa janela é nossa, e não segue norma.",
  ),
  notes: t(
    "The modulus is fitted by least squares to the first rise of the curve, and the toe strain removes the slack of the grips. Unless fit_from or fit_to is given, a window that reaches past yield is halved, up to three times. The break is the reading of greatest strain before the force falls under a tenth, less any taken as the piece parted. The upper and lower yield strengths are given only for a curve that drops as it yields.",
    "O módulo é ajustado por mínimos quadrados à primeira subida da curva, e a deformação inicial remove a folga das garras. Se fit_from e fit_to forem omitidos, a janela que passa do escoamento é dividida por dois, até três vezes. A ruptura é a leitura de maior deformação antes de a força cair abaixo de um décimo, excluídas as tomadas durante a separação. Os limites superior e inferior de escoamento só são dados se a curva cai ao escoar.",
  ),
  args: {
    ...test,
    options: reduction,
  },
  compute: (input) => tensileProperties(input, input.options),
  rows: {
    modulus: field(
      "MPa",
      "Modulus of elasticity; it needs an extensometer, since crosshead travel reads it low",
      "Módulo de elasticidade; exige extensômetro, pois o curso da travessa o subestima",
    ),
    fitPoints: field("", "Readings fitted", "Leituras usadas no ajuste"),
    toeStrain: field("", "Strain lost in the slack of the grips", "Deformação perdida na folga das garras"),
    yieldStrength: field("MPa", "Offset yield strength", "Limite de escoamento convencional"),
    upperYieldStrength: field("MPa", "Upper yield strength ReH", "Limite superior de escoamento ReH"),
    lowerYieldStrength: field("MPa", "Lower yield strength ReL", "Limite inferior de escoamento ReL"),
    maxForce: field("N", "Greatest force", "Força máxima"),
    ultimateStrength: field("MPa", "Tensile strength", "Limite de resistência à tração"),
    strainAtMax: field("", "Strain at the greatest force", "Deformação na força máxima"),
    fractureStrength: field("MPa", "Stress at the break", "Tensão na ruptura"),
    totalElongation: field("", "Total strain at the break", "Deformação total na ruptura"),
    elongation: field("", "Elongation after fracture", "Alongamento após a ruptura"),
    toughness: field("MPa", "Area under the curve, equal to MJ/m³", "Área sob a curva, igual a MJ/m³"),
    areaReduction: field("", "Reduction of area", "Estricção"),
    strengthPerWidth: field("N/mm", "Greatest force per width", "Força máxima por largura"),
    windowTop: field("MPa", "Stress at which the fit ends", "Tensão em que o ajuste termina"),
    maxWindowTop: field(
      "MPa",
      "Stress up to which the curve is taken as straight",
      "Tensão até a qual a curva é tida como reta",
    ),
  },
  checks: RECORD_CHECKS,
});
