import { choice, count, field, label, options, quantity, ratio, reportFunction } from "../../cells";
import { same, t } from "../../common/text";
import { CRANE_HOIST_CHECKS } from "../../core/cranes/checks";
import { HOIST_EDITION, sizeHoist } from "../../core/cranes/hoist";
import { MECHANISM_GROUPS } from "../../core/ropes/duties";
import { falls } from "../hoists/arguments";
import { leadSheaves, sheave } from "../hoists/tackle";
import { EDITION } from "../lifting";
import { ROPE_FIELDS, diameter, rope } from "../ropes/arguments";
import { atCraneScale, hoistSpeed, serviceLoad } from "./arguments";

export const craneHoist = reportFunction({
  name: "CRANE_HOIST",
  summary: t(
    "Rope, drum, gear ratio, motor and brake of a hoist, by FEM 1.001.",
    "Cabo, tambor, redução, motor e freio de um mecanismo de elevação, pela FEM 1.001.",
  ),
  keywords: "winch reeving sheave guincho talha moitão polia redutor ponte rolante",
  equation: String.raw`T = \frac{Q}{z\,n\,\eta_b} \qquad F_u \ge Z_p\,T \qquad D \ge H\,d \qquad P = \frac{Q\,v}{\eta_b\,\eta} \qquad T_b = k_b\,\frac{Q\,D\,\eta_b\,\eta}{2\,n\,i}`,
  validity: t(
    "One layer of rope on a grooved drum, at a steady speed. Not for lifting people.",
    "Uma camada de cabo em tambor ranhurado, em velocidade constante. Não vale para elevar pessoas.",
  ),
  source: same(HOIST_EDITION),
  notes: t(
    "The group is M1 to M8, or 1Dm to 5m; CRANE_MECHANISM_GROUP finds it. n is the falls of each of the z ends. Unless given, the rope is the thinnest standard size that holds, and the drum is the least, rounded up to 10 mm. Diameters are taken at the rope's axis. The three dead turns, the groove pitch of 1.15 d and the defaults are ours.",
    "O grupo vai de M1 a M8, ou de 1Dm a 5m; CRANE_MECHANISM_GROUP o determina. n é o número de ramais de cada uma das z pontas. Se omitidos, o cabo é a menor bitola padronizada que resiste, e o tambor é o mínimo, arredondado para cima em 10 mm. Os diâmetros são tomados no eixo do cabo. As três espiras mortas, o passo de 1,15 d e os valores padrão são nossos.",
  ),
  args: {
    load: serviceLoad,
    falls,
    lift: atCraneScale(
      quantity("length", label("elevação", "Height to lift", "Altura de elevação")),
      same("1000 mm"),
      "5 m",
    ),
    hoistSpeed,
    group: choice(
      label("grupo", "Group of the mechanism; such as M5 or 2m", "Grupo do mecanismo; como M5 ou 2m"),
      MECHANISM_GROUPS,
    ),
    motorSpeed: quantity("rotationalSpeed", label("rotação_motor", "Speed of the motor", "Rotação do motor")),
    rope: rope.default("6x36 IWRC 1960"),
    options: options({
      ends: count(
        label("pontas", "Rope ends on the drum; 2 in a twin system", "Pontas de cabo no tambor; 2 em sistema gêmeo"),
      ).default(1),
      sheave: sheave.default("rolling"),
      leadSheaves: leadSheaves.default(0),
      efficiency: ratio(label("rendimento", "Efficiency of gears and drum", "Rendimento do redutor e do tambor"), {
        max: 1,
      }).default(0.9),
      brakeFactor: ratio(label("fator_freio", "Safety factor of the brake", "Fator de segurança do freio"), {
        min: 1,
      }).default(2),
      diameter: diameter.optional(),
      drum: quantity("length", label("tambor", "Diameter of the drum", "Diâmetro do tambor")).optional(),
    }),
  },
  example: ["5 t", 4, "5 m", 0.1, "M5", 1750],
  compute: sizeHoist,
  rows: {
    blockEfficiency: field("", "Efficiency of the block", "Rendimento do moitão"),
    tension: field("N", "Greatest tension in the rope", "Maior tração no cabo"),
    minStaticSafety: ROPE_FIELDS.minStaticSafety,
    diameter: ROPE_FIELDS.diameter,
    breakingForce: ROPE_FIELDS.breakingForce,
    staticSafety: ROPE_FIELDS.staticSafety,
    minDrum: field("mm", "Minimum drum", "Tambor mínimo"),
    minSheave: ROPE_FIELDS.minSheave,
    minEqualizer: field("mm", "Minimum equalizer", "Polia compensadora mínima"),
    drum: field("mm", "Diameter of the drum", "Diâmetro do tambor"),
    drumTurns: field("", "Turns for each end", "Espiras por ponta"),
    groovedLength: field("mm", "Grooved length", "Comprimento ranhurado"),
    drumSpeed: field("rpm", "Speed of the drum", "Rotação do tambor"),
    gearRatio: field("", "Gear ratio", "Relação de transmissão"),
    drumTorque: field("N·m", "Torque on the drum", "Torque no tambor"),
    power: field("kW", "Power of the motor", "Potência do motor"),
    brakeTorque: field("N·m", "Brake torque at the motor", "Torque do freio no motor"),
  },
  lastRows: { edition: EDITION },
  checks: CRANE_HOIST_CHECKS,
});
