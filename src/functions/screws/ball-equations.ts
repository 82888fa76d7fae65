import { ANY_SIGN, label, quantity, valueFunction } from "../../cells";
import { t } from "../../common/text";
import * as screw from "../../core/screws/ball-screw";
import { THK } from "../../core/sources";
import { dynamicRating, minLife, serviceFactor } from "../linear-motion";
import { mounting } from "../quantities";
import { efficiency, lead, length, linearSpeed, meanLoad, rootDiameter, screwSpeed } from "./arguments";

const shaft = { rootDiameter, length, mounting: mounting.default("fixed-supported") };
const meanSpeed = screwSpeed.as(label("rotação_média", "Mean speed of the screw", "Rotação média do fuso"));

const STEEL_SHAFT = t("A solid steel screw.", "Fuso maciço de aço.");
const RATING_LIFE = t(
  "The life that 90 % of like screws reach, without preload.",
  "A vida que 90 % dos fusos iguais atingem, sem pré-carga.",
);

export const screwBallLead = valueFunction({
  name: "SCREW_BALL_LEAD",
  summary: t("Least lead in mm that gives a linear speed.", "Menor avanço em mm que dá uma velocidade linear."),
  keywords: "pitch passo",
  equation: String.raw`P_h = \frac{60000\,v}{n}`,
  validity: t("Any screw.", "Qualquer fuso."),
  source: THK,
  args: { linearSpeed, speed: screwSpeed },
  example: ["1500 mm/min", 300],
  unit: "mm",
  compute: ({ linearSpeed, speed }) => screw.leastLead(linearSpeed, speed),
});

export const screwBallBuckling = valueFunction({
  name: "SCREW_BALL_BUCKLING",
  summary: t(
    "Compressive load in N allowed on a ball screw: half the Euler load.",
    "Carga de compressão em N admitida num fuso de esferas: metade da carga de Euler.",
  ),
  keywords: "column flambagem",
  equation: String.raw`P = \eta\,\frac{d_1^4}{l^2} \cdot 10^4`,
  validity: t(
    "A slender steel screw. A short one is limited by its stress: see SCREW_BALL_CHECK.",
    "Fuso de aço esbelto. Um fuso curto é limitado pela tensão: veja SCREW_BALL_CHECK.",
  ),
  source: THK,
  args: shaft,
  example: [17.2, 800],
  unit: "N",
  compute: screw.bucklingLoad,
});

export const screwBallCriticalSpeed = valueFunction({
  name: "SCREW_BALL_CRITICAL_SPEED",
  summary: t(
    "Speed in rpm allowed for a ball screw: 0.8 of its resonance.",
    "Rotação em rpm admitida num fuso de esferas: 0,8 da ressonância.",
  ),
  keywords: "whirling crítica",
  equation: String.raw`N = \lambda\,\frac{d_1}{l^2} \cdot 10^7`,
  validity: STEEL_SHAFT,
  source: THK,
  args: shaft,
  example: [17.2, 800],
  unit: "rpm",
  compute: screw.criticalSpeed,
});

export const screwBallLife = valueFunction({
  name: "SCREW_BALL_LIFE",
  summary: t("Rating life of a ball screw in hours.", "Vida nominal de um fuso de esferas em horas."),
  equation: String.raw`L_h = \left(\frac{C_a}{f_w F_m}\right)^3 \frac{10^6}{60\,n}`,
  validity: RATING_LIFE,
  source: THK,
  args: { dynamicRating, meanLoad, meanSpeed, serviceFactor },
  example: ["6 kN", 982, 300, 2],
  unit: "h",
  compute: (duty) => screw.screwLife(duty.dynamicRating, duty),
});

export const screwBallRating = valueFunction({
  name: "SCREW_BALL_RATING",
  summary: t(
    "Dynamic load rating in N that a ball screw needs for a life.",
    "Capacidade de carga dinâmica em N que um fuso de esferas exige para uma vida.",
  ),
  equation: String.raw`C_a = f_w F_m \sqrt[3]{\frac{60\,n\,L_h}{10^6}}`,
  validity: RATING_LIFE,
  source: THK,
  args: { meanLoad, meanSpeed, life: minLife.as(label("vida", "Life needed", "Vida necessária")), serviceFactor },
  example: [982, 300, 15000, 2],
  unit: "N",
  compute: (duty) => screw.neededRating(duty.life, duty),
});

export const screwBallTorque = valueFunction({
  name: "SCREW_BALL_TORQUE",
  summary: t(
    "Torque in N·m that drives a ball screw against a load.",
    "Torque em N·m que aciona um fuso de esferas contra uma carga.",
  ),
  equation: String.raw`T = \frac{|F|\,P_h}{2000\,\pi\,\eta}`,
  validity: t(
    "Steady motion: it leaves out preload and the inertia of screw and motor.",
    "Movimento uniforme: não inclui pré-carga nem a inércia do fuso e do motor.",
  ),
  source: THK,
  args: {
    load: quantity(
      "force",
      label("carga", "Axial load; its sign is ignored", "Carga axial; o sinal é ignorado"),
      ANY_SIGN,
    ),
    lead,
    efficiency: efficiency.default(0.9),
  },
  example: [1044, 5],
  unit: "N·m",
  compute: ({ load, lead, efficiency }) => screw.drivingTorque(load, lead, efficiency),
});
