import { t, type Text } from "../../common/text";
import { axis, chart, plot, type Point } from "../figures";
import {
  ANY_SIGN,
  atLeast,
  atMost,
  heading,
  list,
  lookUp,
  measure,
  passing,
  report,
  settings,
  step,
  suggestionsOf,
  text,
  whole,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";

const WHOLE = { digits: 0 };
const PHASES = [1, 2, 3, 4, 5, 6];
const DUTY = "max_load,mean_load,linear_speed,length,min_life";

const LABELS = {
  lead: t("Lead", "Avanço"),
  life: t("Life", "Vida"),
  load: t("Axial load", "Carga axial"),
  time: t("Time", "Tempo"),
  staticSafety: t("Static safety", "Segurança estática"),
};

const ofNut = (key: string, symbol: string, label: Text, unit: string, digits = 0) =>
  step(key, symbol, label, unit, `SCREW_BALL_NUT(nut,"${key}")`, { digits });
const cubed = (sign: ">" | "<") => `SUMPRODUCT((phases_load${sign}0)*ABS(phases_load)^3*phases_distance)`;

/** The time at the end of so many phases. */
const after = (phases: number) =>
  ["0", ...PHASES.slice(0, phases).map((phase) => `INDEX(phases_time,${phase})`)].join("+");
const overTime = (label: Text, unit: string, points: readonly Point[]) =>
  chart(
    "scatter",
    t(`${label.en} over one cycle`, `${label.pt} ao longo de um ciclo`),
    axis(LABELS.time, "s", { min: 0 }),
    axis(label, unit),
    [plot(label, "line", points)],
  );

export const ballScrewAxis: Template = {
  id: "ball-screw-axis",
  title: t("Ball screw of a linear axis", "Fuso de esferas de um eixo linear"),
  purpose: t(
    "Finds the loads of a motion cycle, checks one ball screw against them, and lists those that pass.",
    "Determina as cargas de um ciclo de movimento, verifica um fuso de esferas e lista os que atendem.",
  ),
  source: t("THK, ball screw catalog", "THK, catálogo de fusos"),
  inputs: [
    word("orientation", t("Orientation", "Orientação"), wordsOf("SCREW_BALL_PHASES", "orientation"), "vertical"),
    measure("mass", "m", t("Moving mass", "Massa móvel"), "mass", 100),
    measure("guide_resistance", "R", t("Resistance of the guides", "Resistência das guias"), "force", 30, { min: 0 }),
    measure(
      "external_force",
      "Fe",
      t("Force against the forward stroke", "Força contra o avanço"),
      "force",
      0,
      ANY_SIGN,
    ),
    measure("stroke", "s", t("Stroke", "Curso"), "length", 960),
    measure("linear_speed", "v", t("Peak speed", "Velocidade máxima"), "linearSpeed", 0.025),
    measure("accel_time", "t₁", t("Time to reach it", "Tempo para atingi-la"), "duration", 0.075),
    measure("cycles_per_minute", "c", t("Cycles a minute", "Ciclos por minuto"), "number", null, {
      hint: t("Optional; if empty, always at peak speed", "Opcional; se vazio, sempre na máxima"),
    }),
    measure("motor_speed", "nM", t("Speed of the motor", "Rotação do motor"), "rotationalSpeed", 300),
    measure("length", "l", t("Unsupported length", "Comprimento sem apoio"), "length", 1100),
    word("mounting", t("Ends", "Extremidades"), wordsOf("SCREW_BALL_CHECK", "mounting"), "fixed-supported"),
    measure("min_life", "Lreq", t("Required life", "Vida exigida"), "life", 15_000),
    measure("service_factor", "fw", t("Load factor", "Fator de carga"), "ratio", 2, { min: 1 }),
    measure("min_static_safety", "fs", t("Required static safety", "Segurança estática exigida"), "ratio", 2),
    measure("efficiency", "η", t("Efficiency", "Rendimento"), "ratio", 0.9, { max: 1 }),
    text("nut", t("Nut", "Castanha"), "BTK 2005V-2.6", { suggestions: suggestionsOf("SCREW_BALL_NUT", "designation") }),
    whole("screws", "z", t("Screws that share the load", "Fusos que dividem a carga"), 1),
  ],
  steps: [
    heading(t("The cycle", "O ciclo")),
    step("least_lead", "Pmin", t("Least lead", "Avanço mínimo"), "mm", "60000*linear_speed/motor_speed", {
      digits: 1,
      twin: "SCREW_BALL_LEAD(linear_speed,motor_speed)",
    }),
    settings("cycle_options", passing("external_force")),
    list({
      name: "phases",
      label: t("Out and back", "Ida e volta"),
      call: "SCREW_BALL_PHASES(mass,linear_speed,accel_time,stroke,orientation,guide_resistance,cycle_options)",
      room: PHASES.length,
      shows: {
        rows: PHASES.length,
        columns: {
          phase: { heading: t("Phase", "Fase") },
          load: { heading: "F", digits: 0 },
          distance: { heading: "s", digits: 1 },
          time: { heading: "t" },
        },
      },
    }),
    step(
      "max_load",
      "Fmax",
      t("Peak load on one screw", "Carga máxima em um fuso"),
      "N",
      "MAX(MAX(phases_load),-MIN(phases_load))/screws",
      WHOLE,
    ),
    step(
      "mean_load",
      "Fm",
      t("Mean load on one screw", "Carga média em um fuso"),
      "N",
      `(MAX(${cubed(">")},${cubed("<")})/SUM(phases_distance))^(1/3)/screws`,
      { ...WHOLE, twin: "SCREW_BALL_MEAN_LOAD(phases_load,phases_distance)/screws" },
    ),
    step(
      "mean_linear_speed",
      "vm",
      t("Mean speed", "Velocidade média"),
      "m/s",
      "IF(ISNUMBER(cycles_per_minute),2*stroke*cycles_per_minute/60000,linear_speed)",
      { digits: 4 },
    ),
    heading(t("The screw", "O fuso")),
    ofNut("lead", "Ph", LABELS.lead, "mm"),
    ofNut("root_diameter", "d₁", t("Root diameter", "Diâmetro do núcleo"), "mm", 1),
    ofNut("ball_circle_diameter", "dp", t("Diameter of the ball circle", "Diâmetro do círculo de esferas"), "mm", 1),
    ofNut("dynamic_rating", "Ca", t("Dynamic rating", "Capacidade dinâmica"), "N"),
    ofNut("static_rating", "C₀a", t("Static rating", "Capacidade estática"), "N"),
    step(
      "max_speed",
      "nmax",
      t("Peak speed of the screw", "Rotação máxima do fuso"),
      "rpm",
      "60000*linear_speed/lead",
      WHOLE,
    ),
    step("mean_speed", "nm", t("Its mean speed", "Sua rotação média"), "rpm", "60000*mean_linear_speed/lead", WHOLE),
    step(
      "critical_speed",
      "nc",
      t("Speed allowed by resonance", "Rotação admitida pela ressonância"),
      "rpm",
      "SCREW_BALL_CRITICAL_SPEED(root_diameter,length,mounting)",
      WHOLE,
    ),
    step(
      "dn_speed",
      "nDN",
      t("Speed allowed by the balls", "Rotação admitida pelas esferas"),
      "rpm",
      'SCREW_BALL_NUT(nut,"dn_limit")/ball_circle_diameter',
      WHOLE,
    ),
    step(
      "buckling_load",
      "P₁",
      t("Load allowed by buckling", "Carga admitida pela flambagem"),
      "N",
      "SCREW_BALL_BUCKLING(root_diameter,length,mounting)",
      WHOLE,
    ),
    step(
      "allowable_load",
      "P₂",
      t("Load allowed by stress", "Carga admitida pela tensão"),
      "N",
      "116*root_diameter^2",
      WHOLE,
    ),
    step("static_safety", "s₀", LABELS.staticSafety, "", "static_rating/max_load", { digits: 1 }),
    step(
      "required_rating",
      "Creq",
      t("Dynamic rating needed", "Capacidade dinâmica necessária"),
      "N",
      "service_factor*mean_load*(60*mean_speed*min_life/1E6)^(1/3)",
      WHOLE,
    ),
    step("life", "Lh", LABELS.life, "h", "1E6*(dynamic_rating/(service_factor*mean_load))^3/(60*mean_speed)", WHOLE),
    step(
      "torque",
      "T",
      t("Steady torque on one screw", "Torque de regime em um fuso"),
      "N·m",
      "max_load*lead/(2000*PI()*efficiency)",
    ),
    step("power", "P", t("Power of one screw", "Potência de um fuso"), "kW", "max_load*linear_speed/(1000*efficiency)"),
    settings("options", passing("mean_linear_speed", "service_factor", "min_static_safety", "mounting", "efficiency")),
    report("check", `SCREW_BALL_CHECK(nut,${DUTY},options)`),
    list({
      name: "passing",
      label: t("Catalog screws that pass", "Fusos de catálogo que atendem"),
      call: `SCREW_BALL_SELECT(${DUTY},motor_speed,options)`,
      room: 50,
      shows: {
        rows: 5,
        columns: {
          designation: { heading: t("Nut", "Castanha"), span: 2 },
          diameter: { heading: "d", digits: 0 },
          lead: { heading: "Ph", digits: 0 },
          dynamic_rating: { heading: "Ca", digits: 0 },
          max_speed: { heading: "nmax", digits: 0 },
          life: { heading: "Lh", digits: 0 },
          torque: { heading: "T" },
        },
      },
      none: t(
        "No catalog screw passes. Try more screws, a faster motor or a shorter length.",
        "Nenhum fuso de catálogo atende. Tente mais fusos, um motor mais rápido ou um comprimento menor.",
      ),
    }),
  ],
  ownChecks: [
    atLeast(LABELS.life, "life", "min_life", "h", 0),
    atLeast(LABELS.staticSafety, "static_safety", "min_static_safety", "", 1),
    atMost(t("Buckling and stress", "Flambagem e tensão"), "max_load", "MIN(buckling_load,allowable_load)", "N", 0),
    atMost(t("Speed of the screw", "Rotação do fuso"), "max_speed", "MIN(critical_speed,dn_speed)", "rpm", 0),
    atLeast(LABELS.lead, "lead", "least_lead", "mm", 1),
    atLeast(t("The length covers the stroke", "O comprimento cobre o curso"), "length", "stroke", "mm", 0),
  ],
  crossCheck: { result: "life", call: lookUp("check", "life") },
  figures: [
    overTime(
      t("Speed", "Velocidade"),
      "m/s",
      ["0", "linear_speed", "linear_speed", "0", "-linear_speed", "-linear_speed", "0"].map((speed, phases) => [
        after(phases),
        speed,
      ]),
    ),
    overTime(
      LABELS.load,
      "N",
      PHASES.flatMap((phase) =>
        [phase - 1, phase].map((phases): Point => [after(phases), `INDEX(phases_load,${phase})`]),
      ),
    ),
  ],
  notes: [
    t(
      "The torque leaves out preload, and the inertia of screw and motor.",
      "O torque não inclui a pré-carga nem a inércia do fuso e do motor.",
    ),
  ],
};
