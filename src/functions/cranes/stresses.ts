import {
  ANY_SIGN,
  RangeParameter,
  field,
  label,
  options,
  quantity,
  ratio,
  reportFunction,
  valueFunction,
} from "../../cells";
import { widthOf, type Range } from "../../cells/cell";
import { readNumbered } from "../../cells/tables";
import { impossible } from "../../common/refusal";
import { same, t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { allowableStress } from "../../core/cranes/allowable";
import { GIRDER_CHECKS, LOAD_CASE_CHECKS } from "../../core/cranes/checks";
import { checkGirder, type GirderSection } from "../../core/cranes/girder";
import { combineStresses } from "../../core/cranes/load-cases";
import { LATERAL_BUCKLING_ROWS } from "../beams/beams";
import * as shared from "../quantities";
import {
  CRANE_FIELDS,
  atCraneScale,
  equipment,
  group,
  hoistSpeed,
  nbr1984,
  numeral,
  psiMethod,
  serviceLoad,
} from "./arguments";
import { travel, travelSpeed } from "./loads";

/** In MPa. A greater figure was meant in another unit. */
export const MOST_YIELD = 1400;

const yieldStrength = shared.yieldStrength.map((strength) => {
  if (!isAbove(strength, MOST_YIELD)) return strength;
  throw impossible(
    t(
      'give at most 1400 MPa; if you mean kgf/cm² or psi, write the unit, as in "2500 kgf/cm2".',
      'informe no máximo 1400 MPa; se for kgf/cm² ou psi, escreva a unidade, como em "2500 kgf/cm2".',
    ),
  );
});

const ultimateStrength = shared.ultimateStrength.optional();

const YIELD_NOTE = t(
  "The standard's rule holds while yield/ultimate is under 0.7, so MechCells caps the yield strength at 0.7 of the ultimate, which a yield above 360 MPa needs.",
  "A regra da norma vale com escoamento/ruptura abaixo de 0,7, por isso o MechCells limita o escoamento a 0,7 da ruptura, exigida com escoamento acima de 360 MPa.",
);

export const craneAllowable = valueFunction({
  name: "CRANE_ALLOWABLE",
  summary: t(
    "Allowable stress of a load case, by NBR 8400:1984.",
    "Tensão admissível de um caso de solicitação, pela NBR 8400:1984.",
  ),
  equation: String.raw`\sigma_{I} = \frac{\sigma_e}{1.5} \qquad \sigma_{II} = \frac{\sigma_e}{1.33} \qquad \sigma_{III} = \frac{\sigma_e}{1.1}`,
  validity: t(
    "Tension or compression, without buckling. Case I is normal service, II service in wind, and III exceptional loads.",
    "Tração ou compressão, sem flambagem. O caso I é o serviço normal, o II o serviço com vento, e o III as solicitações excepcionais.",
  ),
  source: nbr1984("table 12", "tabela 12"),
  notes: YIELD_NOTE,
  args: {
    yieldStrength,
    loadCase: numeral(label("caso", "Load case, or 1 to 3", "Caso de solicitação, ou 1 a 3"), [
      "I",
      "II",
      "III",
    ]).default("I"),
    ultimateStrength,
  },
  example: [250, "II"],
  unit: "MPa",
  compute: (steel) => allowableStress(steel, steel.loadCase),
});

const stress = (...labelled: Parameters<typeof label>) => quantity("stress", label(...labelled), ANY_SIGN);

const CASE_FIELDS = {
  stress_1: field("MPa", "Stress in case I, normal service", "Tensão no caso I, serviço normal"),
  stress_3: field("MPa", "Stress in case III, exceptional loads", "Tensão no caso III, solicitações excepcionais"),
  allowable_1: field("MPa", "Allowable stress in case I", "Tensão admissível no caso I"),
  allowable_3: field("MPa", "Allowable stress in case III", "Tensão admissível no caso III"),
  usage: field("", "Largest stress over its allowable", "Maior razão entre tensão e admissível"),
};

const LOAD_CASES = nbr1984("its three load cases and table 12", "seus três casos de solicitação e a tabela 12");

export const craneLoadCases = reportFunction({
  name: "CRANE_LOAD_CASES",
  summary: t(
    "Checks a point of a structure in the three cases of NBR 8400:1984.",
    "Verifica um ponto da estrutura nos três casos da NBR 8400:1984.",
  ),
  keywords: "combination combinação solicitação",
  equation: String.raw`\sigma_I = M_x\left(\max\left(\lvert S_G + \psi S_L\rvert,\ \lvert S_G - S_L\,(\psi - 1)/2\rvert\right) + \lvert S_H\rvert\right)`,
  validity: t(
    "Normal stresses at one point, without buckling or fatigue. The dead and live stresses have signs; all others count by magnitude.",
    "Tensões normais em um ponto, sem flambagem nem fadiga. As do peso próprio e da carga de serviço têm sinal; as demais contam em módulo.",
  ),
  source: LOAD_CASES,
  notes: YIELD_NOTE,
  args: {
    dead: stress("peso_próprio", "Stress from dead weight; S_G", "Tensão do peso próprio; S_G"),
    live: stress(
      "carga_serviço",
      "Stress from the service load; S_L, of the payload with hook block or grab",
      "Tensão da carga de serviço; S_L, da carga útil com moitão ou caçamba",
    ),
    horizontal: stress(
      "horizontal",
      "Stress from the horizontal forces; S_H, of the two worst horizontal effects together",
      "Tensão das forças horizontais; S_H, dos dois piores efeitos horizontais somados",
    ),
    psi: ratio(label("psi", "Dynamic coefficient ψ", "Coeficiente dinâmico ψ"), { min: 1 }),
    mx: ratio(label("mx", "Amplifying coefficient Mx", "Coeficiente de majoração Mx"), { min: 1 }),
    yieldStrength,
    options: options({
      wind: stress("vento", "Stress from the service wind", "Tensão do vento de serviço").default(0),
      storm: stress("tempestade", "Stress from the storm wind", "Tensão do vento de tempestade").default(0),
      buffer: stress("choque", "Stress from buffer impact", "Tensão do choque no batente").default(0),
      thermal: stress("térmica", "Stress from temperature", "Tensão de origem térmica").default(0),
      ultimateStrength,
    }),
  },
  example: [
    30,
    80,
    12,
    1.3,
    1.12,
    250,
    [
      ["wind", 20],
      ["ultimate_strength", 400],
    ],
  ],
  compute: ({ psi, mx, options, ...given }) => {
    const point = { ...given, ...options };
    return combineStresses(point, psi, mx, point);
  },
  rows: {
    liftingStress: field("MPa", "Stress in lifting the load", "Tensão ao içar a carga"),
    setDownStress: field("MPa", "Stress in setting it down", "Tensão ao pousar a carga"),
    stress_1: CASE_FIELDS.stress_1,
    stress_2: field("MPa", "Stress in case II, service in wind", "Tensão no caso II, serviço com vento"),
    stormStress: field("MPa", "Stress in a storm, out of service", "Tensão na tempestade, fora de serviço"),
    bufferStress: field("MPa", "Stress in a buffer impact", "Tensão no choque com o batente"),
    dynamicTestStress: field("MPa", "Stress in the dynamic test", "Tensão no ensaio dinâmico"),
    staticTestStress: field("MPa", "Stress in the static test", "Tensão no ensaio estático"),
    stress_3: CASE_FIELDS.stress_3,
    allowable_1: CASE_FIELDS.allowable_1,
    allowable_2: field("MPa", "Allowable stress in case II", "Tensão admissível no caso II"),
    allowable_3: CASE_FIELDS.allowable_3,
    usage: CASE_FIELDS.usage,
    governingCase: field("", "The case that governs", "O caso que governa"),
  },
  lastRows: { edition: CRANE_FIELDS.edition },
  checks: LOAD_CASE_CHECKS,
});

const SECTION = label(
  "seção",
  "Four cells: mass per length (kg/m), Wx and Wy (mm³), Ix (mm⁴)",
  "Quatro células: massa linear (kg/m), Wx e Wy (mm³), Ix (mm⁴)",
);

function readSection(range: Range): GirderSection {
  const size = `${range.length} × ${widthOf(range)}`;
  if (size !== "1 × 4" && size !== "4 × 1") {
    throw impossible(
      t(
        `it is ${size}; give a row or column of four cells: mass per length, Wx, Wy, Ix.`,
        `é ${size}; informe uma linha ou coluna de quatro células: massa linear, Wx, Wy, Ix.`,
      ),
    );
  }
  const cells = range.flat();
  const figure = (kind: Parameters<typeof quantity>[0], i: number) =>
    readNumbered(quantity(kind, SECTION), cells[i], i + 1);
  return {
    massPerLength: figure("massPerLength", 0),
    wx: figure("sectionModulus", 1),
    wy: figure("sectionModulus", 2),
    ix: figure("secondMoment", 3),
  };
}

export const craneGirder = reportFunction({
  name: "CRANE_GIRDER",
  summary: t(
    "Checks the girder of a single-girder crane, by NBR 8400:1984.",
    "Verifica a viga de uma ponte rolante univiga, pela NBR 8400:1984.",
  ),
  keywords: "overhead bridge beam monorail viga principal monovia",
  equation: String.raw`S_G = \frac{P_t L/4 + G L/8}{W_x} \qquad S_L = \frac{Q L}{4 W_x} \qquad S_H = \frac{(F_i + F_t)\,L}{4 W_y} \qquad y = \frac{(Q + P_t)\,L^3}{48\,E\,I_x}`,
  validity: t(
    "A simply supported single girder, indoors, with the trolley at midspan. Both horizontal forces are put at midspan, on the safe side.",
    "Viga única biapoiada, em ambiente interno, com o carro no meio do vão. As duas forças horizontais são postas no meio do vão, a favor da segurança.",
  ),
  source: LOAD_CASES,
  notes: t(
    `${YIELD_NOTE.en} The limit of span/800 is our default, and not the standard's. Lateral buckling, which governs a long span, is checked only with weak_inertia and torsion_constant: the elastic critical moment must be 1.5 times the factored one.`,
    `${YIELD_NOTE.pt} O limite de vão/800 é o nosso padrão, e não o da norma. A flambagem lateral, que governa os vãos longos, só é verificada com weak_inertia e torsion_constant: o momento crítico elástico deve ser 1,5 vez o majorado.`,
  ),
  args: {
    load: serviceLoad,
    trolley: quantity("force", label("carro", "Weight of hoist and trolley", "Peso da talha e do carro"), { min: 0 }),
    span: atCraneScale(quantity("length", label("vão", "Span", "Vão")), same("1000 mm"), "12 m"),
    section: new RangeParameter(SECTION, { read: readSection }),
    yieldStrength,
    group,
    hoistSpeed,
    options: options({
      travelSpeed,
      ...travel,
      method: psiMethod,
      equipment,
      ultimateStrength,
      modulus: shared.modulus.default(200_000),
      deflectionRatio: ratio(
        label("razão_flecha", "Span over the allowed deflection", "Vão sobre a flecha admissível"),
      ).default(800),
      weakInertia: quantity(
        "secondMoment",
        label(
          "inércia_fraca",
          "Second moment, weak axis; for lateral buckling",
          "Momento de inércia, eixo fraco; para a flambagem lateral",
        ),
      ).optional(),
      torsionConstant: quantity(
        "secondMoment",
        label(
          "constante_torção",
          "Torsion constant; for lateral buckling",
          "Constante de torção; para a flambagem lateral",
        ),
      ).optional(),
    }),
  },
  example: [
    "5 t",
    "500 kg",
    "5.5 m",
    [[53, "929.7 cm3", "114 cm3", "18734 cm4"]],
    345,
    3,
    0.1,
    [
      ["travel_speed", 0.5],
      ["xi", 0.12],
    ],
  ],
  compute: checkGirder,
  rows: {
    mx: CRANE_FIELDS.mx,
    psi: CRANE_FIELDS.psi,
    wheelLoad: field("N", "Load on the wheels; load, trolley and girder", "Carga nas rodas; carga, carro e viga"),
    acceleration: CRANE_FIELDS.acceleration,
    inertiaForce: CRANE_FIELDS.inertiaForce,
    transverseForce: CRANE_FIELDS.transverseForce,
    deadMoment: field("N·m", "Moment of trolley and girder", "Momento do carro e da viga"),
    liveMoment: field("N·m", "Moment of the service load", "Momento da carga de serviço"),
    horizontalMoment: field("N·m", "Moment of the horizontal forces", "Momento das forças horizontais"),
    deadStress: field("MPa", "Stress from dead weight; S_G", "Tensão do peso próprio; S_G"),
    liveStress: field("MPa", "Stress from the service load; S_L", "Tensão da carga de serviço; S_L"),
    horizontalStress: field("MPa", "Stress from the horizontal forces; S_H", "Tensão das forças horizontais; S_H"),
    stress_1: CASE_FIELDS.stress_1,
    allowable_1: CASE_FIELDS.allowable_1,
    stress_3: CASE_FIELDS.stress_3,
    allowable_3: CASE_FIELDS.allowable_3,
    usage: CASE_FIELDS.usage,
    deflection: field("mm", "Deflection under load and trolley", "Flecha sob a carga e o carro"),
    maxDeflection: field("mm", "Allowed deflection", "Flecha admissível"),
    ...LATERAL_BUCKLING_ROWS,
  },
  lastRows: { edition: CRANE_FIELDS.edition },
  checks: GIRDER_CHECKS,
});
