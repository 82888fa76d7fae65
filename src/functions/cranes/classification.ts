import { ANY_SIGN, field, label, quantity, ratio, reportFunction, valueFunction, wordOr } from "../../cells";
import { impossible } from "../../common/refusal";
import { en, pt, same, t } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import { DIN_CHECKS, EDITION_CHECKS } from "../../core/cranes/checks";
import * as nbr from "../../core/cranes/classification";
import { dinClass, dinRating } from "../../core/cranes/din";
import { mechanismGroup } from "../../core/cranes/mechanism";
import * as tables from "../../core/cranes/tables";
import { CRANE_FIELDS, equipment, group, hoistSpeed, nbr1984, numeral, psiMethod } from "./arguments";

const DIN = {
  validity: t(
    "Classes I (occasional) to V (very heavy and fast).",
    "Classes I (ocasional) a V (muito pesado e rápido).",
  ),
  source: t(
    "CEFET-RJ, Máquinas de Transporte, section 1.4, which attributes the classes to the obsolete DIN 4130",
    "CEFET-RJ, Máquinas de Transporte, seção 1.4, que atribui as classes à obsoleta DIN 4130",
  ),
  keywords: "overhead crane ponte rolante classe",
};

export const CLASSES = ["I", "II", "III", "IV", "V"] as const;

export const craneDinClass = valueFunction({
  ...DIN,
  name: "CRANE_DIN_CLASS",
  summary: t(
    "DIN class of a crane, by its lifts an hour.",
    "Classe DIN de uma ponte rolante, pelos içamentos por hora.",
  ),
  args: {
    liftsPerHour: quantity(
      "number",
      label("içamentos_por_hora", "Full-load lifts an hour", "Içamentos a plena carga por hora"),
    ),
  },
  example: [24],
  unit: "",
  compute: ({ liftsPerHour }) => dinClass(liftsPerHour),
});

export const craneDinRating = reportFunction({
  ...DIN,
  name: "CRANE_DIN_RATING",
  summary: t(
    "What a crane rated in one DIN class may carry in another.",
    "O que uma ponte de uma classe DIN pode carregar em outra.",
  ),
  equation: String.raw`Q_{eq} = Q\,\frac{c_{class}}{c_{rated}} \qquad Q_{allow} = \min(Q_{eq},\ Q)`,
  args: {
    ratedLoad: quantity("force", label("carga_nominal", "Load on the nameplate", "Carga de placa")),
    class: numeral(label("classe", "Class of the service; or 1 to 5", "Classe do serviço; ou 1 a 5"), CLASSES),
    ratedClass: numeral(
      label("classe_nominal", "Class in which it is rated; or 1 to 5", "Classe em que foi especificada; ou 1 a 5"),
      CLASSES,
    ).default("III"),
  },
  example: ["60 t", "IV"],
  compute: (crane) => dinRating(crane.ratedLoad, crane.class, crane.ratedClass),
  rows: {
    capacityFactor: field(
      "",
      "Capacity in this class over that in the rated class",
      "Capacidade nesta classe sobre a da classe nominal",
    ),
    equivalentLoad: field("N", "Equivalent design load", "Carga equivalente de projeto"),
    allowableLoad: field("N", "Allowable load; never above the nameplate", "Carga admissível; nunca acima da de placa"),
    bearingLife: field("h", "Design life of the bearings", "Vida de projeto dos rolamentos"),
    edition: CRANE_FIELDS.edition,
  },
  checks: DIN_CHECKS,
});

const loadState = wordOr(
  ratio(
    label(
      "estado_carga",
      "Load state; or the fraction P of the rated load",
      "Estado de carga; ou a fração P da carga nominal",
    ),
    ANY_SIGN,
  ),
  () =>
    Object.fromEntries(
      tables.groups().map(({ id, id_pt, state }) => [id, [id_pt, `state ${state}`, `estado ${state}`]]),
    ),
).map((given) => {
  if (typeof given === "string" || (given > 0 && atMost(given, 1))) return nbr.loadStateOf(given);
  const states = tables
    .groups()
    .map(({ id, id_pt, state }) => t(`${id} (state ${state})`, `${id_pt} (estado ${state})`));
  throw impossible(
    t(
      en`a number is the fraction P of the rated load, above 0 and up to 1; or give one of: ${states}.`,
      pt`um número é a fração P da carga nominal, acima de 0 e até 1; ou informe um destes: ${states}.`,
    ),
  );
});

const LOAD_STATE_NOTE = t(
  'A number as the load state is always the fraction P: 0.667 is medium, and 0.67 and 1 are heavy. For a state by its number write "state 1".',
  'Um número como estado de carga é sempre a fração P: 0,667 é médio, e 0,67 e 1 são pesado. Para indicar o estado pelo número escreva "estado 1".',
);

const utilization = wordOr(
  quantity(
    "number",
    label(
      "utilização",
      "Lifting cycles in the crane's life, or their class",
      "Ciclos de levantamento na vida útil, ou a classe de utilização",
    ),
    ANY_SIGN,
  ),
  { A: [], B: [], C: [], D: [] },
).map((given) => {
  // A small number is a class that was typed as a number.
  if (typeof given === "string" || atLeast(given, 100)) return given;
  throw impossible(
    t(
      "give a class from A to D, or at least 100 lifting cycles.",
      "informe uma classe de A a D, ou ao menos 100 ciclos de levantamento.",
    ),
  );
});

const UP_TO_CLASS_D = t("Up to 2 000 000 lifting cycles.", "Até 2 000 000 de ciclos de levantamento.");

export const craneGroup = valueFunction({
  name: "CRANE_GROUP",
  summary: t(
    "Group 1 to 6 of a crane's structure, by NBR 8400:1984.",
    "Grupo de 1 a 6 da estrutura, pela NBR 8400:1984.",
  ),
  keywords: "classification classificação ponte rolante",
  validity: UP_TO_CLASS_D,
  source: nbr1984("tables 1, 2 and 4", "tabelas 1, 2 e 4"),
  notes: LOAD_STATE_NOTE,
  args: { utilization, loadState },
  example: [36000, "medium"],
  unit: "",
  compute: ({ utilization, loadState }) => nbr.structureGroup(utilization, loadState),
});

export const craneMx = valueFunction({
  name: "CRANE_MX",
  summary: t("Amplifying coefficient Mx, by NBR 8400:1984.", "Coeficiente de majoração Mx, pela NBR 8400:1984."),
  validity: t(
    "Groups 1 to 6; steel-mill cranes in group 6 alone.",
    "Grupos 1 a 6; equipamentos siderúrgicos só no grupo 6.",
  ),
  source: nbr1984("tables 10 and 11", "tabelas 10 e 11"),
  args: { group, equipment },
  example: [5],
  unit: "",
  compute: ({ group, equipment }) => nbr.amplifyingCoefficient(group, equipment),
});

export const cranePsi = valueFunction({
  name: "CRANE_PSI",
  summary: t(
    "Dynamic coefficient ψ, by NBR 8400 of 1984 or 2019.",
    "Coeficiente dinâmico ψ, pela NBR 8400 de 1984 ou 2019.",
  ),
  keywords: "impact factor impacto",
  equation: String.raw`\psi = \max\left(\psi_{min},\ \psi_0 + \beta\,\min(v,\ v_{max})\right)`,
  validity: t(
    "It stops rising at 1 m/s (1984) or 1.5 m/s (2019). HC4 is the stiffest hoisting class.",
    "Para de crescer em 1 m/s (1984) ou 1,5 m/s (2019). HC4 é a classe de elevação mais rígida.",
  ),
  source: t(
    "ABNT NBR 8400:1984, table 5; NBR 8400-1:2019, table 12",
    "ABNT NBR 8400:1984, tabela 5; NBR 8400-1:2019, tabela 12",
  ),
  args: { hoistSpeed, method: psiMethod },
  example: ["24 m/min"],
  unit: "",
  compute: ({ hoistSpeed, method }) => nbr.dynamicCoefficient(hoistSpeed, method),
});

export const craneClassify = reportFunction({
  name: "CRANE_CLASSIFY",
  summary: t(
    "Group, Mx and ψ of a crane from its service, by NBR 8400:1984.",
    "Grupo, Mx e ψ a partir do serviço, pela NBR 8400:1984.",
  ),
  keywords: "classification classificação ponte rolante guindaste",
  equation: String.raw`N = n_{lifts}\,n_{days}\,n_{years}`,
  validity: UP_TO_CLASS_D,
  source: nbr1984("tables 1 to 5, 10 and 11", "tabelas 1 a 5, 10 e 11"),
  notes: LOAD_STATE_NOTE,
  args: {
    liftsPerDay: quantity("number", label("içamentos_por_dia", "Lifts a day", "Içamentos por dia")),
    daysPerYear: quantity("number", label("dias_por_ano", "Working days a year", "Dias de trabalho por ano"), {
      max: 366,
    }),
    years: quantity("number", label("anos", "Years of service", "Anos de serviço")),
    loadState,
    hoistSpeed,
    method: psiMethod,
    equipment,
  },
  example: [5, 360, 20, "medium", 0.1],
  compute: nbr.classify,
  rows: {
    cycles: field("", "Lifting cycles in the crane's life", "Ciclos de levantamento na vida útil"),
    utilizationClass: field("", "Class of utilization", "Classe de utilização"),
    loadState: field("", "Load state", "Estado de carga"),
    group: field("", "Group of the structure", "Grupo da estrutura"),
    mx: CRANE_FIELDS.mx,
    psi: CRANE_FIELDS.psi,
    edition: CRANE_FIELDS.edition,
  },
  checks: EDITION_CHECKS,
});

export const craneMechanismGroup = valueFunction({
  name: "CRANE_MECHANISM_GROUP",
  summary: t(
    "Group M3 to M8 of a hoist mechanism, by ISO 4301-1:1986.",
    "Grupo M3 a M8 de um mecanismo de elevação, pela ISO 4301-1:1986.",
  ),
  keywords: "FEM duty talha",
  validity: t(
    "The table is for ten years of service; for a longer life, scale the hours up. Lighter duties are raised to M3.",
    "A tabela é para dez anos de serviço; para vida mais longa, aumente as horas na proporção. Serviços mais leves sobem para M3.",
  ),
  source: same("ISO 4301-1:1986"),
  notes: t(
    "k is the cube root of ISO's factor Km. Each word is a step milder than the load state of that name: always at rated load is very heavy here. ROPE_MIN_FACTOR accepts the group as a duty.",
    "k é a raiz cúbica do fator Km da ISO. Cada palavra é um grau mais branda que o estado de carga de mesmo nome: sempre com a carga nominal é muito pesado aqui. ROPE_MIN_FACTOR aceita o grupo como serviço.",
  ),
  args: {
    hoursPerDay: quantity("life", label("horas_por_dia", "Hours of running a day", "Horas de funcionamento por dia"), {
      max: 24,
    }),
    spectrum: wordOr(
      ratio(
        label(
          "espectro",
          "Load spectrum; also L1 to L4, or the cubic mean load k",
          "Espectro de carga; também L1 a L4, ou a carga média cúbica k",
        ),
        { max: 1 },
      ),
      () => Object.fromEntries(tables.mechanismGroups().map(({ id, id_pt, code }) => [id, [id_pt, code]])),
    ),
  },
  example: [2, "heavy"],
  unit: "",
  compute: ({ hoursPerDay, spectrum }) => mechanismGroup(hoursPerDay, spectrum),
});
