import { label, quantity, vocabulary } from "../cells";
import { isEmpty, quoted } from "../cells/cell";
import { missing } from "../cells/parameter";
import { Refusal, attempt, impossible } from "../common/refusal";
import { didYouMean, fold } from "../common/spelling";
import { en, pt, t } from "../common/text";
import { inputsOf, type Input, type InputColumn, type Item, type Template } from "./template";

/** Values for inputs, by name, as they would be typed in a function's argument. A table is rows split by `;`, cells by `|`. */
export type Values = ReadonlyMap<string, string>;

export function findInput(template: Template, name: string): Input | undefined {
  return inputsOf(template).find((input) => fold(input.name) === fold(name));
}

/** A template with other defaults. It refuses a name that it lacks and a value that its input cannot take. */
export function withValues(template: Template, values: Values): Template {
  const replaced = new Map<Item, Input>();
  for (const [name, typed] of values) {
    const input = findInput(template, name);
    if (!input) throw unknownInput(template, name);
    const result = attempt(() => withValue(input, typed));
    if (result instanceof Refusal) {
      const [value, reason] = [quoted(typed), result.reason];
      throw impossible(t(en`${input.name} is ${value}: ${reason}`, pt`${input.name} é ${value}: ${reason}`));
    }
    replaced.set(input, result);
  }
  const replace = <T extends Item>(item: T): T | Input => replaced.get(item) ?? item;
  return { ...template, inputs: template.inputs.map(replace), steps: template.steps.map(replace) };
}

function figureReader({ kind, bounds, isOptional }: InputColumn) {
  const reader = quantity(kind, label("", "", ""), bounds);
  return isOptional ? reader.optional() : reader;
}

function withValue(input: Input, typed: string): Input {
  if (isEmpty(typed) && !input.isOptional) throw missing(t("a value", "um valor"));
  if (input.type === "input table") {
    const rows = typed
      .split(";")
      .filter((row) => !isEmpty(row))
      .map((row) => row.split("|"));
    if (rows.length > input.room || rows.some((row) => row.length > input.columns.length)) {
      const [room, names] = [input.room, input.columns.map(({ name }) => name).join("|")];
      throw missing(
        t(`up to ${room} rows of ${names}, split by ";"`, `até ${room} linhas de ${names}, separadas por ";"`),
      );
    }
    return {
      ...input,
      value: rows.map((row) => input.columns.map((column, i) => figureReader(column).read(row[i]) ?? null)),
    };
  }
  if (isEmpty(typed)) return { ...input, value: null };
  if (input.type === "word") return { ...input, value: vocabulary(input.words).read(typed) };
  if (input.type === "measure") figureReader(input).read(typed);
  return { ...input, value: typed };
}

function unknownInput(template: Template, name: string): Refusal {
  const names = inputsOf(template).map((input) => input.name);
  const hint = didYouMean(name, names);
  return impossible(
    t(
      en`${template.id} has no input "${name}".${hint} Its inputs are: ${names}.`,
      pt`${template.id} não tem a entrada "${name}".${hint} As entradas são: ${names}.`,
    ),
  );
}
