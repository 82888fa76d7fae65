import { snakeCase } from "../common/spelling";
import { en, pt, t, type Language, type Text } from "../common/text";
import type { CellValue } from "./cell";
import type { Declaration, ExampleArgument } from "./declaration";
import { nameOf } from "./message";
import { CellParameter, type Parameter } from "./parameter";
import { houseUnit } from "./part";
import { wordsIn } from "./words";

/** How a formula is typed: Brazilian Excel has decimal commas, so it separates arguments and columns otherwise. */
const DIALECTS = {
  en: { arguments: ", ", decimal: ".", columns: ",", logical: ["FALSE", "TRUE"] },
  pt: { arguments: "; ", decimal: ",", columns: "\\", logical: ["FALSO", "VERDADEIRO"] },
} as const;

/** A value as it is typed in a formula. */
export function literal(value: ExampleArgument, dialect: Language = "en"): string {
  const { decimal, columns, logical } = DIALECTS[dialect];
  if (value === null) return "";
  if (typeof value === "number") return String(value).replace(".", decimal);
  if (typeof value === "boolean") return logical[value ? 1 : 0];
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  return `{${value.map((row) => row.map((cell) => literal(cell, dialect)).join(columns)).join(";")}}`;
}

/** `=BEARING_L10H("6308", 2800, 800)` */
export function formulaText(name: string, args: readonly ExampleArgument[], dialect: Language): string {
  return `=${name}(${args.map((argument) => literal(argument, dialect)).join(DIALECTS[dialect].arguments)})`;
}

/** `BEARING_L10(rating, load, [kind])` */
export function signatureOf({ name, parameters }: Declaration, language: Language): string {
  const names = parameters.map((named) => {
    const shown = nameOf(named)[language];
    return named.parameter.isOptional ? `[${shown}]` : shown;
  });
  return `${name}(${names.join(DIALECTS[language].arguments)})`;
}

/** A parameter's default as a reader of this language would type it. */
export function defaultOf(parameter: Parameter, language: Language): string | undefined {
  if (!(parameter instanceof CellParameter) || parameter.defaultValue === undefined) return undefined;
  const value: CellValue = parameter.defaultValue;
  const portuguese = language === "pt" ? parameter.reader.words?.()[String(value)]?.[0] : undefined;
  return literal(portuguese ?? value, language);
}

/** One line on a parameter: its help, its unit, its words, options or columns, and its default. */
export function describeParameter(parameter: Parameter, language: Language): string {
  const unit = houseUnit(parameter.reader);
  const listed = listedIn(parameter, language);
  const fallback = defaultOf(parameter, language);
  return [
    parameter.label.help[language],
    unit && ` (${unit})`,
    listed.length > 0 ? `: ${listed.join(", ")}.` : ".",
    fallback && ` ${t("Default", "Padrão")[language]}: ${fallback}.`,
    cautionOnEmpty(parameter)?.[language],
  ].join("");
}

function cautionOnEmpty(parameter: Parameter): Text | undefined {
  const fact = t(" Desktop Excel sends an empty cell as 0", " O Excel para desktop envia célula vazia como 0");
  if (parameter instanceof CellParameter) {
    return parameter.zeroIsNotEmpty
      ? t(en`${fact}, which is not the default.`, pt`${fact}, que não é o padrão.`)
      : undefined;
  }
  const { options } = parameter.reader;
  const names = Object.entries(options ?? {}).flatMap(([key, part]) => (part.zeroIsNotEmpty ? snakeCase(key) : []));
  if (names.length === 0) return undefined;
  return t(en`${fact}, which is not the default of ${names}.`, pt`${fact}, que não é o padrão de ${names}.`);
}

function listedIn(parameter: Parameter, language: Language): string[] {
  if (parameter instanceof CellParameter) return wordsIn(parameter.reader.words?.() ?? {}, language);
  return Object.keys(parameter.reader.options ?? parameter.reader.columns ?? {}).map(snakeCase);
}
