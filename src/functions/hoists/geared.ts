import { count, field, label, options, quantity, ratio, reportFunction } from "../../cells";
import { en, pt, t } from "../../common/text";
import { LOCKING_HOIST_CHECKS, MACHINE_CHECKS } from "../../core/hoists/checks";
import { USUAL_EFFICIENCY } from "../../core/hoists/effort";
import { USUAL_WORM_FRICTION, gearedMachine, planetaryHoist, wormHoist } from "../../core/hoists/geared";
import {
  EFFORT_ROWS,
  EQUILIBRIUM,
  LIFT_OPTIONS,
  LOAD_TORQUE,
  SELF_LOCKING,
  STEADY_LIFT,
  crank,
  efficiency,
  falls,
  gearRatio,
  length,
  load,
} from "./arguments";

const GEARED = {
  validity: t(
    `${STEADY_LIFT.en} The efficiency must include the losses of the falls.`,
    `${STEADY_LIFT.pt} O rendimento deve incluir as perdas dos ramais.`,
  ),
  source: EQUILIBRIUM,
  checks: MACHINE_CHECKS,
};

const HOIST_OPTIONS = { falls: falls.default(1), ...LIFT_OPTIONS };

const GEARED_ROWS = {
  gearRatio: field("", "Gear ratio", "Relação de transmissão"),
  loadTorque: LOAD_TORQUE,
  ...EFFORT_ROWS,
};

const usualEfficiency = USUAL_EFFICIENCY.geared;

const chainWheels = {
  handWheel: length("volante", "Pitch diameter of the hand wheel", "Diâmetro primitivo do volante de acionamento"),
  loadWheel: length("roda_carga", "Pitch diameter of the load wheel", "Diâmetro primitivo da roda de carga"),
};

export const hoistWinch = reportFunction({
  ...GEARED,
  name: "HOIST_WINCH",
  summary: t(
    "Effort of a hand winch, or of a spur-geared chain block.",
    "Esforço de um guincho manual, ou de uma talha de engrenagens retas.",
  ),
  keywords: "windlass drum sarilho tambor",
  equation: String.raw`VR = \frac{2\,R\,i\,n}{d} \qquad F = \frac{Q}{VR\,\eta}`,
  args: {
    load,
    crank,
    drumDiameter: length("diâmetro_tambor", "Pitch diameter of the drum", "Diâmetro primitivo do tambor"),
    gearRatio,
    efficiency: efficiency(usualEfficiency),
    options: options(HOIST_OPTIONS),
  },
  example: ["500 kg", 350, 200, 12],
  compute: (winch) =>
    gearedMachine(winch, {
      radius: winch.crank,
      diameter: winch.drumDiameter,
      gearRatio: winch.gearRatio,
      usualEfficiency,
    }),
  rows: GEARED_ROWS,
});

export const hoistWorm = reportFunction({
  ...GEARED,
  name: "HOIST_WORM",
  summary: t("Effort of a worm-geared chain hoist.", "Esforço de uma talha de rosca sem-fim."),
  equation: String.raw`VR = \frac{D\,n}{d}\,\frac{z}{z_{starts}} \qquad \eta = 0.9\,\frac{\tan\lambda}{\tan(\lambda + \rho)}`,
  notes: t(
    "Without the option lead_angle the estimated efficiency is 0.3, and self-locking is unknown. It is also unknown when it would rest on the default friction.",
    "Sem a opção lead_angle o rendimento estimado é 0,3, e o autotravamento é incerto. Também é incerto quando dependeria do atrito padrão.",
  ),
  args: {
    load,
    ...chainWheels,
    teeth: count(label("dentes", "Teeth of the worm wheel", "Dentes da coroa")),
    starts: count(label("entradas", "Starts of the worm", "Entradas do sem-fim")).default(1),
    efficiency: efficiency(),
    options: options({
      leadAngle: quantity("angle", label("ângulo_avanço", "Lead angle of the worm", "Ângulo de avanço do sem-fim"), {
        max: 45,
      }).optional(),
      friction: ratio(
        label(
          "atrito",
          en`Friction of the worm; ${USUAL_WORM_FRICTION} unless given`,
          pt`Atrito do sem-fim; ${USUAL_WORM_FRICTION} se omitido`,
        ),
      ).optional(),
      ...HOIST_OPTIONS,
    }),
  },
  example: ["500 kg", 280, 100, 50],
  compute: wormHoist,
  rows: { selfLocking: SELF_LOCKING, ...GEARED_ROWS },
  checks: LOCKING_HOIST_CHECKS,
});

export const hoistPlanetary = reportFunction({
  ...GEARED,
  name: "HOIST_PLANETARY",
  summary: t("Effort of a planetary chain hoist.", "Esforço de uma talha planetária."),
  keywords: "epicyclic epicicloidal",
  equation: String.raw`i = 1 + \frac{z_{ring}}{z_{sun}}\,i_p \qquad VR = \frac{D\,i\,n}{d}`,
  notes: t(
    "The sun is driven, the ring is fixed, and the load wheel is on the carrier.",
    "A solar é acionada, a coroa é fixa, e a roda de carga fica no porta-planetas.",
  ),
  args: {
    load,
    ...chainWheels,
    sunTeeth: count(label("dentes_solar", "Teeth of the sun", "Dentes da engrenagem solar")),
    ringTeeth: count(label("dentes_coroa", "Teeth of the ring", "Dentes da coroa")),
    efficiency: efficiency(usualEfficiency),
    options: options({
      planetRatio: ratio(
        label(
          "relação_planeta",
          "For stepped planets, teeth on the sun over teeth on the ring",
          "Em planetas escalonados, dentes do lado da solar sobre os do lado da coroa",
        ),
      ).default(1),
      ...HOIST_OPTIONS,
    }),
  },
  example: ["500 kg", 240, 80, 12, 84],
  compute: planetaryHoist,
  rows: GEARED_ROWS,
});

export const hoistLever = reportFunction({
  ...GEARED,
  name: "HOIST_LEVER",
  summary: t(
    "Effort of a ratchet lever hoist or a rope-grip puller.",
    "Esforço de uma talha de alavanca ou de um guincho de alavanca.",
  ),
  keywords: "Tirfor come-along catraca",
  equation: String.raw`VR = \frac{L}{r}\,i\,n \qquad s = \frac{L\,\theta}{VR}`,
  args: {
    load,
    lever: length("alavanca", "Length of the lever", "Comprimento da alavanca"),
    loadArm: length(
      "braço_carga",
      "Radius of the load wheel; or arm of the jaw link",
      "Raio da roda de carga; ou braço da biela do mordente",
    ),
    gearRatio: gearRatio.default(1),
    efficiency: efficiency(usualEfficiency),
    options: options({
      swing: quantity(
        "angle",
        label("oscilação", "Swing of the lever in one stroke", "Ângulo da alavanca em um curso"),
        { max: 360 },
      ).default(60),
      ...HOIST_OPTIONS,
    }),
  },
  example: ["500 kg", 400, 22, 4],
  compute: (hoist) => {
    const { lever, loadArm, gearRatio, options } = hoist;
    return gearedMachine(hoist, {
      radius: lever,
      diameter: 2 * loadArm,
      gearRatio,
      usualEfficiency,
      swing: options.swing,
    });
  },
  rows: EFFORT_ROWS,
});
