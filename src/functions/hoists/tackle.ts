import { count, field, label, options, ratio, reportFunction, wordOr } from "../../cells";
import { en, pt, t } from "../../common/text";
import { without } from "../../common/without";
import { BLOCK_CHECKS, LOCKING_HOIST_CHECKS } from "../../core/hoists/checks";
import { USUAL_CHAIN_SHEAVE, pulleyBlock, westonHoist } from "../../core/hoists/tackle";
import { emptyAtZero } from "../lifting";
import {
  EFFORT_ROWS,
  EQUILIBRIUM,
  LIFT_OPTIONS,
  SELF_LOCKING,
  STEADY_LIFT,
  efficiency,
  falls,
  length,
  load,
  maxEffort,
} from "./arguments";

/** A chain or rope is pulled hand over hand, so there are no strokes. */
const PULLING_ROWS = without(EFFORT_ROWS, "liftPerStroke", "strokes");

export const hoistWeston = reportFunction({
  name: "HOIST_WESTON",
  summary: t("Effort of a Weston differential chain hoist.", "Esforço de uma talha diferencial Weston."),
  equation: String.raw`VR = \frac{2}{1 - k} \qquad F = Q\,\frac{1/e^2 - k}{1 + 1/e}`,
  validity: STEADY_LIFT,
  source: EQUILIBRIUM,
  notes: t(
    "k is small over large: both diameters, or both pocket counts. It holds the load when k > e², but that is unknown with the default e, or when the overall efficiency is given.",
    "k é a menor sobre a maior: dois diâmetros, ou dois números de alvéolos. Ela segura a carga quando k > e², mas isso é incerto com o e padrão, ou quando o rendimento global é dado.",
  ),
  args: {
    load,
    large: length(
      "maior",
      "Diameter or pockets of the larger upper wheel",
      "Diâmetro ou alvéolos da roda superior maior",
    ),
    small: length(
      "menor",
      "Diameter or pockets of the smaller upper wheel",
      "Diâmetro ou alvéolos da roda superior menor",
    ),
    efficiency: efficiency(),
    options: options({
      sheaveEfficiency: ratio(
        label(
          "rendimento_roldana",
          en`Efficiency of one sheave e; ${USUAL_CHAIN_SHEAVE} unless given`,
          pt`Rendimento de uma roldana e; ${USUAL_CHAIN_SHEAVE} se omitido`,
        ),
        { max: 1 },
      ).optional(),
      ...LIFT_OPTIONS,
    }),
  },
  example: ["250 kg", 12, 11],
  compute: westonHoist,
  rows: { selfLocking: SELF_LOCKING, ...PULLING_ROWS },
  checks: LOCKING_HOIST_CHECKS,
});

export const sheave = emptyAtZero(
  wordOr(
    ratio(
      label(
        "roldana",
        "Bearings of the sheaves; or the efficiency e of one",
        "Mancais das roldanas; ou o rendimento e de uma",
      ),
      { max: 1 },
    ),
    {
      plain: ["bucha"],
      rolling: ["rolamento"],
    },
  ),
);

export const leadSheaves = count(
  label(
    "roldanas_desvio",
    "Fixed sheaves between the last fall and the hand or drum",
    "Roldanas fixas entre o último ramal e a mão ou o tambor",
  ),
  { min: 0 },
);

export const hoistBlock = reportFunction({
  name: "HOIST_BLOCK",
  summary: t("Rope tension and efficiency of a pulley block.", "Tração no cabo e rendimento de um moitão."),
  keywords: "tackle reeving cadernal polias roldanas talha",
  equation: String.raw`\eta = \frac{e^k\,(1 + e + \dots + e^{n-1})}{n} \qquad F = \frac{Q}{n\,\eta}`,
  validity: t(
    "One rope, lifting at a steady speed. For a twin system, enter half the load and half the falls.",
    "Um só cabo, em velocidade constante. Em sistema gêmeo, informe metade da carga e metade dos ramais.",
  ),
  source: t(
    `${EQUILIBRIUM.en}; sheave losses from the Hanes Supply rigger's handbook`,
    `${EQUILIBRIUM.pt}; perdas nas roldanas do manual de içamento da Hanes Supply`,
  ),
  notes: t(
    "The effort is the largest rope tension. A plain sheave has e = 1/1.045, and a rolling one 1/1.02.",
    "O esforço é a maior tração no cabo. A roldana de bucha tem e = 1/1,045, e a de rolamento 1/1,02.",
  ),
  args: {
    load,
    falls,
    sheave: sheave.default("plain"),
    leadSheaves: leadSheaves.default(1),
    options: options({ ...LIFT_OPTIONS, maxEffort: maxEffort.optional() }),
  },
  example: ["5 t", 4, "rolling"],
  compute: pulleyBlock,
  rows: { sheaveEfficiency: field("", "Efficiency of one sheave", "Rendimento de uma roldana"), ...PULLING_ROWS },
  checks: BLOCK_CHECKS,
});
