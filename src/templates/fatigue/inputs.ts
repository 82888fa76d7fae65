// The inputs that the fatigue sheets share, and the options range that passes them on.
import { same, t, type Text } from "../../common/text";
import { measure, settings, suggestionsOf, text, word, wordsOf } from "../parts";

export const material = (value: string) =>
  text("material", same("Material"), value, {
    hint: t("A name from the list, or σr, as 580 MPa", "Um nome da lista, ou σr, como 580 MPa"),
    suggestions: suggestionsOf("FATIGUE_SNREAL", "material"),
  });

export const method = word("method", t("Method", "Método"), wordsOf("FATIGUE_SNREAL", "method"), "norton");

interface Strengths {
  readonly family?: string;
  readonly yieldStrength?: number;
  readonly sn?: number;
}

const replacing = { optional: true, hint: t("Optional; replaces the table's", "Opcional; substitui o da tabela") };

export const materialInputs = (name: string, { family = "steel", yieldStrength, sn }: Strengths = {}) => [
  material(name),
  word("family", t("Family", "Família"), wordsOf("FATIGUE_SNREAL", "family"), family, {
    hint: t("For a material given by its σr", "Para um material dado pelo σr"),
  }),
  measure("given_yield", "σe", t("Yield strength", "Tensão de escoamento"), "stress", yieldStrength ?? null, replacing),
  measure(
    "given_sn",
    "Sn",
    t("Fatigue limit of the specimen", "Limite de fadiga do corpo de prova"),
    "stress",
    sn ?? null,
    replacing,
  ),
  method,
];

/** The options of `materialInputs`, and any others. */
export const options = (others: Readonly<Record<string, string>> = {}) =>
  settings("options", { method: "method", family: "family", yield_strength: "given_yield", sn: "given_sn", ...others });

export const finish = (value: string) =>
  word("finish", t("Surface finish", "Acabamento superficial"), wordsOf("FATIGUE_SNREAL", "finish"), value);

export const reliability = (value: number) =>
  measure("reliability", "R", t("Reliability", "Confiabilidade"), "ratio", value, { min: 0.5, below: 1 });

export const conditionInputs = (surface: string, survival: number, other: number, temperature = 20) => [
  finish(surface),
  reliability(survival),
  measure("temperature", "θ", t("Temperature", "Temperatura"), "temperature", temperature),
  measure("other_factor", "Cdiv", t("Factor for other effects", "Fator de efeitos diversos"), "ratio", other, {
    hint: t("Corrosion, plating, peening, shock", "Corrosão, revestimento, jateamento, choque"),
  }),
];

/** The arguments of FATIGUE_SNREAL after the loading. */
export const CONDITIONS = "finish,reliability,temperature,other_factor,options";

export const criterion = (value: string) =>
  word(
    "criterion",
    t("Criterion", "Critério"),
    wordsOf("FATIGUE_SAFETY", "criterion", "goodman", "goodman line", "soderberg", "gerber", "asme elliptic"),
    value,
  );

export const fraction = (name: string, symbol: string, label: Text, value: number | null) =>
  measure(name, symbol, label, "ratio", value, {
    max: 1,
    optional: true,
    hint: t("Optional; replaces the computed one", "Opcional; substitui o calculado"),
  });

export const SENSITIVITY = t("Notch sensitivity", "Sensibilidade ao entalhe");

/** A step in a flat bar or a round shaft. */
export const notchInputs = (size: "width" | "diameter", large: number, small: number, radius: number) => [
  measure(
    "large",
    "D",
    size === "width" ? t("Larger width", "Largura maior") : t("Larger diameter", "Diâmetro maior"),
    "length",
    large,
  ),
  measure(
    "small",
    "d",
    size === "width" ? t("Smaller width", "Largura menor") : t("Smaller diameter", "Diâmetro menor"),
    "length",
    small,
  ),
  measure("radius", "r", t("Radius of the fillet", "Raio do filete"), "length", radius),
];
