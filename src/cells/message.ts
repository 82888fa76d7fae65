import type { Refusal } from "../common/refusal";
import { snakeCase } from "../common/spelling";
import { same, t, type Language, type Text } from "../common/text";
import { isManyCells, onlyCell } from "./cell";
import type { Declaration, NamedParameter } from "./declaration";
import { cellOfSetting } from "./options";
import { RangeParameter } from "./parameter";
import { statement } from "./part";

/** An argument's name as Excel shows it in each language. */
export function nameOf({ name, parameter }: NamedParameter): Text {
  return t(name, parameter.label.ptName);
}

/** "small_diameter is 280 mm, large_diameter is 188 mm: the small pulley comes first." */
export function messageOf(
  refusal: Refusal,
  declaration: Declaration,
  args: readonly unknown[],
  language: Language,
): string {
  const facts = refusal.inputs.flatMap((key) => factAbout(key, declaration, args)?.[language] ?? []);
  const reason = refusal.reason[language];
  return facts.length > 0 ? `${facts.join(", ")}: ${reason}` : reason.charAt(0).toUpperCase() + reason.slice(1);
}

function factAbout(key: string, { parameters }: Declaration, args: readonly unknown[]): Text | undefined {
  const index = parameters.findIndex((candidate) => candidate.key === key);
  const named = parameters[index];
  if (!named) return factAboutOption(key, parameters, args);
  const { parameter } = named;
  const argument = args[index];
  if (parameter instanceof RangeParameter || isManyCells(argument)) return nameOf(named);
  const cell = onlyCell(argument);
  return statement(nameOf(named), parameter, parameter.isEmpty(cell) ? (parameter.defaultValue ?? cell) : cell);
}

function factAboutOption(
  key: string,
  parameters: readonly NamedParameter[],
  args: readonly unknown[],
): Text | undefined {
  for (const [index, { parameter }] of parameters.entries()) {
    const setting = parameter instanceof RangeParameter ? parameter.reader.options?.[key] : undefined;
    const range = args[index];
    if (!setting || !Array.isArray(range) || !range.every(Array.isArray)) continue;
    const cell = cellOfSetting(range, key, setting);
    if (cell !== undefined) return statement(same(snakeCase(key)), setting, cell);
  }
  return undefined;
}
