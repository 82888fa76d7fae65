import { t, type Text } from "../../common/text";
import { axis, chart, plot } from "../figures";
import {
  ANY_SIGN,
  atMost,
  cases,
  each,
  heading,
  lookUp,
  measure,
  passing,
  report,
  settings,
  step,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS, STRESS } = common;

const WINDS = ["service", "storm"];
const HEIGHT = t("Height above the ground", "Altura acima do solo");
const SLENDERNESS = t("Length over depth of the girder", "Comprimento sobre a altura da viga");

const ofWinds = (key: string) => WINDS.map((wind) => lookUp("wind", `${wind}_${key}`));
const stormAt = (meters: number) => `1E6*${lookUp(`CRANE_WIND(area,"truss","${meters} m")`, "storm_pressure")}`;

export const craneWind: Template = {
  id: "crane-wind",
  title: t("Wind on a crane", "Vento em um equipamento de levantamento"),
  purpose: t(
    "Finds the force of the service wind and of a storm on one exposed member.",
    "Determina a força do vento de serviço e da tempestade em um elemento exposto.",
  ),
  source: common.NBR_8400,
  inputs: [
    word("shape", t("Shape", "Forma"), wordsOf("CRANE_WIND", "shape"), "box"),
    measure("area", "A", t("Exposed area", "Área exposta"), "area", "12 m2", { min: 1000 }),
    measure("slenderness", "l/h", SLENDERNESS, "ratio", 15),
    measure("diameter", "d", t("Diameter of a tube", "Diâmetro do tubo"), "length", null),
    measure("height", "H", HEIGHT, "length", "20 m", { min: 1000 }),
  ],
  steps: [
    settings("options", passing("slenderness", "diameter")),
    report("wind", "CRANE_WIND(area,shape,height,options)"),
    cases(
      [t("Service", "Serviço"), t("Storm", "Tempestade")],
      [
        each("speed", "V", t("Speed of the wind", "Velocidade do vento"), "m/s", ofWinds("speed"), { digits: 0 }),
        each(
          "pressure",
          "p",
          t("Pressure", "Pressão"),
          "N/m²",
          ofWinds("pressure").map((pressure) => `1E6*${pressure}`),
          { digits: 0 },
        ),
        each("coefficient", "C", t("Aerodynamic coefficient", "Coeficiente aerodinâmico"), "", ofWinds("coefficient"), {
          digits: 2,
        }),
        each("force", "F", t("Force", "Força"), "N", "coefficient*pressure*area/1E6", {
          digits: 0,
          twins: ofWinds("force"),
        }),
      ],
    ),
  ],
  ownChecks: [atMost(SLENDERNESS, "slenderness", 'IF(OR(shape="truss",shape="tube"),"",20)', "", 1)],
  crossCheck: { result: "force_2", call: lookUp("wind", "storm_force") },
  figures: [
    chart(
      "scatter",
      t("Pressure of a storm", "Pressão da tempestade"),
      axis(HEIGHT, "m", { min: 0 }),
      axis(t("Pressure", "Pressão"), "N/m²", { min: 0 }),
      [
        plot(common.NBR_8400, "line", [
          [0, stormAt(20)],
          [20, stormAt(20)],
          [20, stormAt(100)],
          [100, stormAt(100)],
          [100, stormAt(101)],
          ["MAX(140,height/1000)", stormAt(101)],
        ]),
        plot(t("This crane", "Este equipamento"), "point", [["height/1000", "pressure_2"]]),
      ],
    ),
  ],
  notes: [
    t(
      "Where a site's own winds are stronger, they govern.",
      "Onde os ventos do local forem mais fortes, prevalecem eles.",
    ),
  ],
};

const stressInput = (name: string, symbol: string, label: Text, value: number) =>
  measure(name, symbol, label, "stress", value, ANY_SIGN);
const NUMBERS = [1, 2, 3] as const;
const perCase = (name: Text, key: string) =>
  plot(
    name,
    "columns",
    NUMBERS.map((number) => [common.caseName(number), `${key}_${number}`] as const),
  );

export const craneLoadCases: Template = {
  id: "crane-load-cases",
  title: t("Load cases of a crane's structure", "Casos de solicitação da estrutura"),
  purpose: t(
    "Combines the stresses at one point into the three load cases, and compares each with its allowable.",
    "Combina as tensões em um ponto nos três casos de solicitação e compara cada um com sua tensão admissível.",
  ),
  source: common.NBR_8400,
  inputs: [
    stressInput("dead", "SG", LABELS.dead, 30),
    stressInput("live", "SL", LABELS.live, 80),
    stressInput("horizontal", "SH", LABELS.horizontal, 12),
    stressInput("wind", "SW", t("Stress from the service wind", "Tensão do vento de serviço"), 20),
    stressInput("storm", "SWmax", t("Stress from a storm", "Tensão da tempestade"), 64),
    stressInput("buffer", "ST", t("Stress from hitting a buffer", "Tensão do choque no batente"), 45),
    stressInput("thermal", "Sθ", t("Thermal stress", "Tensão térmica"), 0),
    measure("psi", "ψ", LABELS.psi, "ratio", 1.3, { min: 1 }),
    measure("mx", "Mx", LABELS.mx, "ratio", 1.12, { min: 1 }),
    ...common.steelInputs(250, 400),
  ],
  steps: [
    heading(t("Case I: service without wind", "Caso I: serviço sem vento")),
    ...common.serviceSteps("dead", "live", "horizontal"),
    heading(t("Case II: service with wind", "Caso II: serviço com vento")),
    common.caseStress(2, "stress_1+ABS(wind)+ABS(thermal)"),
    common.allowable(2),
    heading(t("Case III: exceptional loads", "Caso III: solicitações excepcionais")),
    step(
      "storm_stress",
      "Svento",
      t("Out of service, in a storm", "Fora de serviço, na tempestade"),
      "MPa",
      "ABS(dead)+ABS(storm)",
      STRESS,
    ),
    step(
      "buffer_stress",
      "Schoque",
      t("Against a buffer", "Contra o batente"),
      "MPa",
      "MAX(ABS(dead+live),ABS(dead))+ABS(buffer)",
      STRESS,
    ),
    ...common.testSteps("dead", "live"),
    common.caseStress(3, "MAX(storm_stress,buffer_stress,dynamic_test_stress,static_test_stress)"),
    common.allowable(3),
    common.usage(...NUMBERS),
    settings("options", passing("wind", "storm", "buffer", "thermal", "ultimate_strength")),
    report("check", "CRANE_LOAD_CASES(dead,live,horizontal,psi,mx,yield_strength,options)"),
  ],
  ownChecks: NUMBERS.map(common.caseCheck),
  crossCheck: { result: "usage", call: lookUp("check", "usage") },
  figures: [
    chart(
      "columns",
      t("Stress beside its allowable", "Tensão ao lado da admissível"),
      axis(t("Load case", "Caso de solicitação"), ""),
      axis(t("Stress", "Tensão"), "MPa", { min: 0 }),
      [perCase(t("Stress", "Tensão"), "stress"), perCase(t("Allowable", "Admissível"), "allowable")],
    ),
  ],
  notes: [
    t(
      "The dead and the service stress keep their signs. The others count by their size.",
      "As tensões do peso próprio e da carga conservam o sinal. As demais contam em módulo.",
    ),
  ],
};
