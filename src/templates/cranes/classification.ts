import { same, t } from "../../common/text";
import { axis, chart, plot, sweep } from "../figures";
import { atMost, each, heading, lookUp, measure, report, reported, step, table, word, wordsOf } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS } = common;

const CLASSES = ["I", "II", "III", "IV", "V"];
const CLASS = t("Class", "Classe");
const LOAD = t("Load", "Carga");
const EQUIVALENT = t("Equivalent load", "Carga equivalente");
const FORCE = { digits: 0 };

const rating = report("rating", "CRANE_DIN_RATING(rated_load,class,rated_class)");
const inClass = (key: string) => lookUp("CRANE_DIN_RATING(rated_load,name,rated_class)", key);
const perClass = (y: string) => ({ samples: CLASSES.length, x: "INDEX(classes_name,i)", y });

export const craneDinRating: Template = {
  id: "crane-din-rating",
  title: t("A crane in another class of service", "Ponte rolante em outra classe de serviço"),
  purpose: t(
    "Finds the class of a service, and what a crane rated in one class may carry in it.",
    "Determina a classe de um serviço e quanto uma ponte especificada em uma classe pode levantar nele.",
  ),
  source: "DIN 4130; CEFET-RJ",
  inputs: [
    measure("rated_load", "Qn", t("Load on the nameplate", "Carga nominal de placa"), "force", "60 t"),
    word(
      "rated_class",
      t("Class in which it is rated", "Classe em que foi especificada"),
      Object.fromEntries(CLASSES.map((name) => [name, []])),
      "III",
    ),
    measure("lifts_per_hour", "z", t("Full-load lifts an hour", "Levantamentos a plena carga por hora"), "number", 24),
    measure("load", "Q", t("Load to be lifted", "Carga a levantar"), "force", "60 t"),
  ],
  steps: [
    step("class", "", t("Class of this service", "Classe deste serviço"), "", "CRANE_DIN_CLASS(lifts_per_hour)"),
    rating,
    reported(rating, "capacity_factor", "k", { digits: 2 }),
    step("equivalent_load", "Qeq", EQUIVALENT, "N", "capacity_factor*rated_load", FORCE),
    step(
      "allowable_load",
      "Qadm",
      t("Allowable load", "Carga admissível"),
      "N",
      "MIN(equivalent_load,rated_load)",
      FORCE,
    ),
    reported(rating, "bearing_life", "Lh", { digits: 0 }),
    table({
      name: "classes",
      label: t("The same crane in each class", "A mesma ponte em cada classe"),
      rows: CLASSES.length,
      marks: "name=class",
      columns: [
        each(
          "name",
          "",
          CLASS,
          "",
          CLASSES.map((name) => `"${name}"`),
        ),
        each("factor", "k", t("Factor", "Fator"), "", inClass("capacity_factor"), { digits: 2 }),
        each("equivalent", "Qeq", same("Qeq"), "kN", "factor*rated_load/1000", { digits: 1 }),
        each("allowed", "Qadm", same("Qadm"), "kN", "MIN(equivalent,rated_load/1000)", { digits: 1 }),
        each("life", "", t("Life of the bearings", "Vida dos rolamentos"), "h", inClass("bearing_life"), { digits: 0 }),
      ],
    }),
  ],
  ownChecks: [atMost(LOAD, "load", "allowable_load", "N", 0)],
  crossCheck: { result: "allowable_load", call: lookUp("rating", "allowable_load") },
  figures: [
    chart(
      "columns",
      t("Equivalent load by class", "Carga equivalente por classe"),
      axis(CLASS, ""),
      axis(LOAD, "kN", { min: 0 }),
      [
        plot(EQUIVALENT, "columns", perClass("INDEX(classes_equivalent,i)")),
        plot(t("Nameplate", "Placa"), "limit", perClass("rated_load/1000")),
      ],
    ),
  ],
  notes: [
    t(
      "No crane may lift more than its nameplate, however light the service.",
      "Nenhuma ponte pode levantar mais que a carga de placa, por mais leve que seja o serviço.",
    ),
  ],
};

const MOST_CYCLES = "2E6";
const UTILIZATIONS = ["A", "B", "C", "D"];
const STATES = [
  t('"very light"', '"muito leve"'),
  t('"light"', '"leve"'),
  t('"medium"', '"médio"'),
  t('"heavy"', '"pesado"'),
];
const LOAD_STATE = t("State of load", "Estado de carga");

const classified = (key: string) =>
  `IF(cycles<=${MOST_CYCLES},${lookUp("CRANE_CLASSIFY(lifts_per_day,days_per_year,years,load_state,hoist_speed,method)", key)},"—")`;

const psiCurve = (kind: string) => sweep(0.01, 1.21, `CRANE_PSI(x,"${kind}")`, { samples: 25 });

export const craneClassification: Template = {
  id: "crane-classification",
  title: t("Classification of a crane", "Classificação de um equipamento de levantamento"),
  purpose: t(
    "Finds the groups of the structure and of the hoist, and the two coefficients that go on the loads.",
    "Determina os grupos da estrutura e do mecanismo de elevação e os dois coeficientes que majoram as cargas.",
  ),
  source: common.NBR_8400,
  inputs: [
    measure("lifts_per_day", "z", t("Lifts a day", "Levantamentos por dia"), "number", 5),
    measure("days_per_year", "dy", t("Working days a year", "Dias de trabalho por ano"), "number", 360, { max: 366 }),
    measure("years", "y", t("Years of life", "Anos de vida"), "number", 20),
    word(
      "load_state",
      LOAD_STATE,
      { "very light": ["muito leve"], light: ["leve"], medium: ["médio"], heavy: ["pesado"] },
      "medium",
    ),
    common.hoistSpeed,
    common.craneKind,
    measure(
      "hours_per_day",
      "h",
      t("Running time of the hoist, a day", "Funcionamento diário da elevação"),
      "life",
      1,
      { max: 24 },
    ),
    word(
      "spectrum",
      t("Load spectrum of the hoist", "Espectro de carga da elevação"),
      wordsOf("CRANE_MECHANISM_GROUP", "spectrum"),
      "heavy",
    ),
  ],
  steps: [
    heading(t("Structure", "Estrutura")),
    step("cycles", "N", LABELS.cycles, "", "lifts_per_day*days_per_year*years", { digits: 0 }),
    step(
      "utilization_class",
      "",
      t("Class of utilization", "Classe de utilização"),
      "",
      classified("utilization_class"),
    ),
    step("group", "", LABELS.group, "", classified("group"), { digits: 0 }),
    table({
      name: "groups",
      label: t(
        "The group, by state of load and class of utilization",
        "O grupo, por estado de carga e classe de utilização",
      ),
      rows: STATES.length,
      marks: `AND(${STATES.map((state, i) => `(i=${i + 1})=(load_state=${state.en})`).join(",")},MID(" ${UTILIZATIONS.join("")}",j,1)=utilization_class)`,
      columns: [
        each("state", "", LOAD_STATE, "", STATES),
        ...UTILIZATIONS.map((letter) =>
          each(`in_${letter.toLowerCase()}`, "", same(letter), "", `CRANE_GROUP("${letter}",state)`, { digits: 0 }),
        ),
      ],
    }),
    step("mx", "Mx", LABELS.mx, "", 'IF(ISNUMBER(group),CRANE_MX(group),"—")', { digits: 2, twin: classified("mx") }),
    common.psi,
    heading(t("Hoist mechanism", "Mecanismo de elevação")),
    step(
      "scaled_hours",
      "h₁₀",
      t("Daily time, scaled to a life of ten years", "Tempo diário, referido a dez anos de vida"),
      "h",
      "hours_per_day*MAX(1,years/10)",
      { digits: 2, source: "ISO 4301-1:1986" },
    ),
    step(
      "mechanism_group",
      "",
      t("Group of the mechanism", "Grupo do mecanismo"),
      "",
      "CRANE_MECHANISM_GROUP(scaled_hours,spectrum)",
      { source: "ISO 4301-1:1986" },
    ),
  ],
  ownChecks: [
    atMost(t("The cycles are within the table", "Os ciclos estão dentro da tabela"), "cycles", MOST_CYCLES, "", 0),
  ],
  crossCheck: { result: "cycles", call: `IF(cycles>${MOST_CYCLES},cycles,${classified("cycles")})` },
  figures: [
    chart("scatter", LABELS.psi, axis(LABELS.hoistSpeed, "m/s", { min: 0 }), axis(same("ψ"), "", { min: 1 }), [
      plot(t("Bridge or gantry", "Ponte ou pórtico"), "line", psiCurve("overhead")),
      plot(t("Jib", "Lança"), "line", psiCurve("jib")),
      plot(t("This crane", "Este equipamento"), "point", [["hoist_speed", "psi"]]),
    ]),
  ],
  notes: [
    t(
      "A spectrum's word is a step milder than the state of load of that name: always at rated load is “very heavy” there.",
      "A palavra do espectro é um grau mais branda que o estado de carga de mesmo nome: sempre na carga nominal é “muito pesado”.",
    ),
  ],
};
