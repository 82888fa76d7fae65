import { field, label, options, quantity, reportFunction, table } from "../../cells";
import { t } from "../../common/text";
import { analyzeBearing, lifeConditions } from "../../core/bearings/analysis";
import { BEARING_CHECKS, DUTY_CHECKS } from "../../core/bearings/checks";
import { bearingDuty as dutyOfBearing, ratingDuty } from "../../core/bearings/duty";
import { checkLoaded, factored } from "../../core/bearings/loads";
import { CHECK_OPTIONS, ISO_AND_SKF, axial, kind, minLife, mounted, radial, speed } from "./arguments";
import { bearingOrCustom, ratingOrCustom } from "./designations";
import { CHECK_FIELDS, LIMIT_FIELDS, NAME_FIELDS } from "./fields";
import { RATING_NOTE } from "./life";
import { LOAD_VALIDITY } from "./loads";

export const bearingCheck = reportFunction({
  name: "BEARING_CHECK",
  summary: t(
    "Full check of one bearing: loads, life, static safety and speed.",
    "Verificação completa de um rolamento: cargas, vida, segurança estática e rotação.",
  ),
  keywords: "verify verificar mancal",
  equation: String.raw`P = X F_r + Y F_a \qquad L = a_1\,a_{ISO}\,\frac{10^6}{60\,n} \left(\frac{C}{P}\right)^p \qquad s_0 = \frac{C_0}{P_0}`,
  validity: LOAD_VALIDITY,
  source: ISO_AND_SKF,
  notes: t(
    "Without the option viscosity, a_iso is 1. A C3 or C4 in the designation does not set the option clearance. For a bearing that is free to slide along the shaft, axial is 0.",
    "Sem a opção viscosity, a_iso vale 1. Um C3 ou C4 na designação não define a opção clearance. No rolamento livre, que desliza no eixo, a carga axial é 0.",
  ),
  args: {
    bearing: bearingOrCustom,
    radial,
    axial,
    speed,
    minLife: minLife.optional(),
    options: options(CHECK_OPTIONS),
  },
  example: ["6308", 2800, 1700, 800, 15000],
  compute: (input) => {
    const { bearing, speed, minLife, options } = input;
    checkLoaded(input);
    const service = { ...factored(input, options.serviceFactor), ...lifeConditions(options), speed, minLife, options };
    return analyzeBearing(mounted(bearing, options), service);
  },
  rows: CHECK_FIELDS,
  checks: BEARING_CHECKS,
});

const duty = table(
  label("ciclo", "Duty; a row for each step", "Regime de trabalho; uma linha para cada etapa"),
  {
    time: quantity("number", label("tempo", "Time; in any one unit", "Tempo; em uma mesma unidade qualquer"), {
      min: 0,
    }).default(0),
    speed: quantity("rotationalSpeed", speed.label, { min: 0 }).default(0),
    radial: radial.default(0),
    axial: axial.default(0),
  },
  {
    titles: {
      radial: ["radial load", "carga radial", "Fr", "load", "carga"],
      axial: ["axial load", "carga axial", "Fa"],
    },
  },
);

export const bearingDuty = reportFunction({
  name: "BEARING_DUTY",
  summary: t("Life of a bearing under varying load and speed.", "Vida de um rolamento sob carga e rotação variáveis."),
  keywords: "cycle spectrum mean Palmgren Miner ciclo de trabalho carga média",
  equation: String.raw`n_m = \sum t_i n_i \qquad P_m = \left(\frac{\sum t_i n_i P_i^p}{\sum t_i n_i}\right)^{1/p} \qquad L = \frac{a_1}{\sum t_i / (a_{ISO,i}\,L_{10h,i})}`,
  validity: LOAD_VALIDITY,
  source: ISO_AND_SKF,
  notes: t(
    `Only the shares of time count, standstill included. The rating may also be "custom". With a bare rating C, the third column is the equivalent load, and only the options kind, service_factor, reliability and min_life count. ${RATING_NOTE.en}`,
    `Só contam as frações de tempo, paradas incluídas. A capacidade também pode ser "personalizado". Com apenas a capacidade C, a terceira coluna é a carga equivalente, e só contam as opções kind, service_factor, reliability e min_life. ${RATING_NOTE.pt}`,
  ),
  args: { rating: ratingOrCustom, duty, options: options({ ...CHECK_OPTIONS, kind, minLife: minLife.optional() }) },
  example: [
    "6308",
    [
      [50, 800, 2800, 0],
      [30, 1200, 2800, 1700],
      [20, 400, 6000, 600],
    ],
  ],
  compute: ({ rating, duty, options }): ReturnType<typeof ratingDuty> & Partial<ReturnType<typeof dutyOfBearing>> =>
    typeof rating === "number"
      ? ratingDuty(rating, options.kind.element, duty, options)
      : dutyOfBearing(mounted(rating, options), duty, options),
  rows: {
    ...NAME_FIELDS,
    c: CHECK_FIELDS.c,
    meanSpeed: field("rpm", "Mean speed; standstill included", "Rotação média; paradas incluídas"),
    meanLoad: field("N", "Mean equivalent load", "Carga equivalente média"),
    l10: CHECK_FIELDS.l10,
    l10h: CHECK_FIELDS.l10h,
    a1: CHECK_FIELDS.a1,
    life: CHECK_FIELDS.life,
    worstStep: field("", "Row of the step that does most damage", "Linha da etapa que causa mais dano"),
    worstShare: field("", "Its share of the damage", "Sua fração do dano"),
    staticSafety: CHECK_FIELDS.staticSafety,
    ...LIMIT_FIELDS,
  },
  checks: DUTY_CHECKS,
});
