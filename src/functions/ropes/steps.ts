import { field, label, quantity, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { STRETCH_CHECKS } from "../../core/ropes/checks";
import { bendsToFailure, relativeLife } from "../../core/ropes/fatigue";
import { ropeStretch as stretchOf, ropeTension as tensionOf } from "../../core/ropes/hanging";
import { groovePressure } from "../../core/ropes/sheaves";
import { EDITION, load } from "../lifting";
import {
  SHIGLEY_AND_CEFET,
  acceleration,
  diameter,
  length,
  nonzeroLength,
  rope,
  ropeCount,
  sheave,
  tension,
} from "./arguments";
import { sheaveRatio } from "./look-ups";

const source = SHIGLEY_AND_CEFET;

export const ropeTension = valueFunction({
  name: "ROPE_TENSION",
  summary: t("Tension in N at the top of a hoisting rope.", "Tração em N no topo de um cabo de içamento."),
  equation: String.raw`F_t = \left(\frac{W}{N} + m\,g\,l\right) \left(1 + \frac{\lvert a \rvert}{g}\right)`,
  validity: t(
    "Ropes that share the load equally and without friction.",
    "Cabos que dividem a carga por igual e sem atrito.",
  ),
  source,
  notes: t(
    "For a pulley block, take the effort of HOIST_BLOCK as the load on one rope.",
    "Em um moitão, tome o valor effort de HOIST_BLOCK como a carga de um cabo.",
  ),
  args: {
    load,
    length,
    massPerLength: quantity(
      "massPerLength",
      label("massa_linear", "Mass per length of one rope", "Massa por comprimento de um cabo"),
      { min: 0 },
    ),
    acceleration,
    count: ropeCount.default(1),
  },
  example: ["22 kN", "27 m", 2.5, 1.2],
  unit: "N",
  compute: (lift) => tensionOf(lift, lift.massPerLength, lift.count),
});

export const ropePressure = valueFunction({
  name: "ROPE_PRESSURE",
  summary: t(
    "Pressure in MPa of a wire rope on its groove.",
    "Pressão em MPa de um cabo de aço sobre o canal da polia.",
  ),
  equation: String.raw`p = \frac{2 F_t}{d\,D}`,
  validity: t("A mean over the projected area of a round groove.", "Média sobre a área projetada de um canal redondo."),
  source,
  args: { tension, diameter, sheave },
  example: ["25 kN", 25, 1500],
  unit: "MPa",
  compute: ({ tension, diameter, sheave }) => groovePressure(tension, diameter, sheave),
});

export const ropeLife = valueFunction({
  name: "ROPE_LIFE",
  summary: t(
    "Bends to failure of a wire rope on a sheave.",
    "Número de flexões até a falha de um cabo de aço em uma polia.",
  ),
  keywords: "fatigue fadiga vida",
  equation: String.raw`\frac{p}{S_u} = \frac{2 F_t}{d\,D\,S_u}`,
  validity: t(
    "6x19, 6x36 and 6x37 ropes, from the minimum sheave and from 50 000 bends up.",
    "Cabos 6x19, 6x36 e 6x37, a partir da polia mínima e de 50 000 flexões.",
  ),
  source,
  notes: t(
    "It is the mean of tests, without any margin, and no service life. 1 000 000 means at least that many.",
    "É a média de ensaios, sem margem alguma, e não uma vida em serviço. 1 000 000 significa pelo menos esse número.",
  ),
  args: { rope, diameter, sheave, tension },
  example: ["6x19 plow", 25, 1125, "50 kN"],
  unit: "",
  compute: ({ rope, diameter, sheave, tension }) => bendsToFailure(rope, diameter, sheave, tension),
});

export const ropeLifeRatio = valueFunction({
  name: "ROPE_LIFE_RATIO",
  summary: t(
    "Bending life of a wire rope at one D/d, over that at another.",
    "Vida à flexão de um cabo de aço com um D/d, dividida pela vida com outro.",
  ),
  validity: t(
    "D/d from 12 to 48, interpolated on log-log axes.",
    "D/d de 12 a 48, com interpolação em escala log-log.",
  ),
  source: t(
    "Crosby, tackle block information; CEFET-RJ, Máquinas de Transporte",
    "Crosby, informações sobre moitões; CEFET-RJ, Máquinas de Transporte",
  ),
  args: {
    ratio: sheaveRatio,
    referenceRatio: sheaveRatio.as(label("relação_referência", "The D/d to compare with", "O D/d de comparação")),
  },
  example: [48, 33],
  unit: "",
  compute: ({ ratio, referenceRatio }) => relativeLife(ratio, "ratio") / relativeLife(referenceRatio, "referenceRatio"),
});

export const ropeStretch = reportFunction({
  name: "ROPE_STRETCH",
  summary: t(
    "Elastic and lasting stretch of one hanging wire rope.",
    "Alongamento elástico e permanente de um cabo de aço suspenso.",
  ),
  keywords: "elongation stiffness deformação rigidez",
  equation: String.raw`k = \frac{E_r A_m}{l} \qquad \delta = \frac{W}{k} + \frac{m\,g\,l}{2k}`,
  validity: t(
    "Working loads on a rope that has bedded in; no aircraft cables.",
    "Cargas de trabalho em cabo já acomodado; não cobre cabos de aviação.",
  ),
  source,
  notes: t(
    "A new rope beds in by 0.125 to 0.5 % of its length with a steel core, and by 0.25 to 0.75 % otherwise (Certex).",
    "Um cabo novo se acomoda em 0,125 a 0,5 % do comprimento com alma de aço, e em 0,25 a 0,75 % nos demais casos (Certex).",
  ),
  args: { rope, diameter, load, length: nonzeroLength },
  example: ["6x7 IWRC 1770", 12, "20 kN", "30 m"],
  compute: ({ rope, diameter, load, length }) => stretchOf(rope, diameter, load, length),
  rows: {
    stiffness: field("N/mm", "Stiffness k", "Rigidez k"),
    loadStretch: field("mm", "Stretch from the load", "Alongamento pela carga"),
    weightStretch: field("mm", "Stretch from the rope's own weight", "Alongamento pelo peso próprio"),
    elasticStretch: field("mm", "Elastic stretch in all", "Alongamento elástico total"),
    minBedding: field(
      "mm",
      "Least lasting stretch, under a light load",
      "Menor alongamento permanente, sob carga leve",
    ),
    maxBedding: field(
      "mm",
      "Most lasting stretch, under a heavy load",
      "Maior alongamento permanente, sob carga pesada",
    ),
    edition: EDITION,
  },
  checks: STRETCH_CHECKS,
});
