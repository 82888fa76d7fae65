import type { Checks } from "../../common/check";
import { en, pt, same, t } from "../../common/text";
import { isAbove, isBelow, isWhole } from "../../common/tolerance";
import { ONE_STAGE, WRAP } from "../drives/checks";
import { CEFET, OUR_LIMIT, inShigley, shigleyTable } from "../sources";
import { TEETH, type DriveAnalysis } from "./drive";
import { STANDARD_FACTOR, type WeldedAnalysis } from "./welded";

/** Against breaking, as for roller chain that lifts. */
const MIN_STATIC_SAFETY = 5;
/** The advised center distances, in pitches. */
const CENTER = { least: 30, most: 50 };

const source = inShigley("§17-5");
const SMALL_TEETH = { label: t("Teeth of the small sprocket", "Dentes da roda menor"), value: "smallTeeth" } as const;

export const CHAIN_CHECKS = {
  power: {
    label: t("Design power", "Potência de projeto"),
    effect: "fails",
    code: "overloaded",
    source,
    value: "designPower",
    atMost: "allowablePower",
    says: (power, allowable) =>
      t(
        en`The design power, ${power} kW, is above the allowable ${allowable} kW.`,
        pt`A potência de projeto, ${power} kW, passa da admissível, ${allowable} kW.`,
      ),
  },
  static: {
    label: t("Safety against breaking", "Segurança à ruptura"),
    effect: "fails",
    code: "overloaded",
    sharesWarning: true,
    source: CEFET,
    value: "staticSafety",
    atLeast: MIN_STATIC_SAFETY,
    says: (safety, least) =>
      t(
        en`The static safety, ${safety}, is under ${least}.`,
        pt`A segurança estática, ${safety}, é menor que ${least}.`,
      ),
  },
  galling: {
    label: t("Galling of the pins", "Engripamento dos pinos"),
    effect: "fails",
    code: "galling",
    source: shigleyTable("17-20"),
    fault: ({ lubrication }) =>
      lubrication === "C'" &&
      t(
        "At this speed the pins may gall, even in an oil stream: ask the maker.",
        "Nesta rotação os pinos podem engripar, mesmo com jato de óleo: consulte o fabricante.",
      ),
  },
  speed: {
    label: t("Chain speed", "Velocidade da corrente"),
    effect: "fails",
    code: "fast",
    source: OUR_LIMIT,
    value: "chainSpeed",
    atMost: 25,
    says: (speed, most) =>
      t(
        en`The chain runs at ${speed} m/s; above ${most} m/s, take a smaller pitch or fewer teeth.`,
        pt`A corrente corre a ${speed} m/s; acima de ${most} m/s, use um passo menor ou menos dentes.`,
      ),
  },
  smallPulley: {
    ...SMALL_TEETH,
    effect: "warns",
    source,
    atLeast: TEETH.least,
    says: (teeth, least) =>
      t(
        en`The small sprocket has ${teeth} teeth; with under ${least} the chain runs roughly and wears fast.`,
        pt`A roda menor tem ${teeth} dentes; com menos de ${least} a corrente vibra e se desgasta depressa.`,
      ),
  },
  smallTeeth: {
    ...SMALL_TEETH,
    effect: "fails",
    source: OUR_LIMIT,
    atLeast: "minTeeth",
    says: (_teeth, least) =>
      t(en`At this speed it needs ${least} teeth or more.`, pt`Nesta velocidade ela exige ${least} dentes ou mais.`),
  },
  largeTeeth: {
    label: t("Teeth of the large sprocket", "Dentes da roda maior"),
    effect: "fails",
    code: "many_teeth",
    source,
    value: "largeTeeth",
    atMost: TEETH.most,
    says: (teeth, most) =>
      t(
        en`A sprocket has ${teeth} teeth; with over ${most} a slightly worn chain rides up on them.`,
        pt`Uma roda tem ${teeth} dentes; com mais de ${most}, uma corrente pouco gasta já monta nos dentes.`,
      ),
  },
  ratio: { ...ONE_STAGE, effect: "warns" },
  oddPitches: {
    label: t("Offset link", "Elo de redução"),
    effect: "warns",
    source,
    fault: ({ pitches }) =>
      !isWhole(pitches / 2) &&
      t(
        en`The chain has ${pitches} pitches; only an even whole number closes without a weaker offset link.`,
        pt`A corrente tem ${pitches} elos; só um número inteiro par dispensa o elo de redução, que é mais fraco.`,
      ),
  },
  centerRange: {
    label: t("Center distance", "Distância entre centros"),
    effect: "warns",
    source,
    fault: ({ center, pitch }) => {
      const [nearest, farthest] = [CENTER.least * pitch, CENTER.most * pitch];
      return (
        (isBelow(center, nearest) || isAbove(center, farthest)) &&
        t(
          en`The center distance, ${center} mm, is outside the advised ${CENTER.least} to ${CENTER.most} pitches, ${nearest} to ${farthest} mm.`,
          pt`A distância entre centros, ${center} mm, está fora da faixa de ${CENTER.least} a ${CENTER.most} passos, de ${nearest} a ${farthest} mm.`,
        )
      );
    },
  },
  wrap: { ...WRAP, effect: "fails" },
  nonstandard: {
    label: t("Stock sprockets", "Rodas dentadas comerciais"),
    effect: "warns",
    source: OUR_LIMIT,
    fault: ({ unstocked }) =>
      unstocked.length > 0 &&
      t(
        en`No stock sprocket for this chain has ${unstocked} teeth: see CHAIN_STOCK_TEETH.`,
        pt`Não há roda de estoque com ${unstocked} dentes para esta corrente: veja CHAIN_STOCK_TEETH.`,
      ),
  },
} satisfies Checks<DriveAnalysis>;

export const WELDED_CHAIN_CHECKS = {
  load: {
    label: t("Allowable load", "Carga admissível"),
    effect: "fails",
    code: "overloaded",
    source: CEFET,
    value: "load",
    atMost: "allowableLoad",
    says: (load, allowable) =>
      t(
        en`The load, ${load} N, is above the allowable ${allowable} N.`,
        pt`A carga, ${load} N, passa da admissível, ${allowable} N.`,
      ),
  },
  calibration: {
    label: t("Calibration for a pocket wheel", "Calibração para roda de cavidades"),
    effect: "fails",
    code: "needs_calibrated",
    source: CEFET,
    fault: ({ use, make }) =>
      use === "pocket" &&
      make === "uncalibrated" &&
      t("A pocket wheel needs calibrated chain.", "Uma roda de cavidades exige corrente calibrada."),
  },
  factorBelowStandard: {
    label: t("Required safety factor", "Fator de segurança exigido"),
    effect: "warns",
    source: same("EN 818"),
    value: "minSafetyFactor",
    atLeast: STANDARD_FACTOR,
    says: (K) =>
      t(
        en`A factor of ${K} loads the chain past its marked working load limit, a quarter of the breaking force by EN 818.`,
        pt`Um fator de ${K} carrega a corrente além da carga de trabalho marcada, um quarto da de ruptura pela EN 818.`,
      ),
  },
} satisfies Checks<WeldedAnalysis>;
