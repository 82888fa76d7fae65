import { CellParameter, type Declaration } from "../../cells";
import { nameOf } from "../../cells/message";
import { cellOfSetting } from "../../cells/options";
import type { CellValue } from "../../cells/cell";
import type { Parameter } from "../../cells/parameter";
import { snakeCase } from "../../common/spelling";
import { t, type Language, type Text } from "../../common/text";
import { textOf } from "./typed";

/** An argument, or one setting of the options. */
export interface FormField {
  readonly id: string;
  readonly key: string;
  readonly name: Text;
  readonly parameter: Parameter;
  /** The argument's place in the call; for a setting, that of the options. */
  readonly index: number;
  readonly isSetting: boolean;
}

/** What is typed in each field, by its id. */
export type Typed = Readonly<Record<string, string>>;

export function fieldsOf({ parameters }: Declaration): FormField[] {
  return parameters.flatMap((named, index): FormField[] => {
    const { key, parameter } = named;
    const settings = parameter instanceof CellParameter ? undefined : parameter.reader.options;
    if (!settings) return [{ id: named.name, key, name: nameOf(named), parameter, index, isSetting: false }];
    return Object.entries(settings).map(([key, setting]) => {
      const name = t(snakeCase(key), setting.label.ptName);
      return { id: `${named.name}.${name.en}`, key, name, parameter: setting, index, isSetting: true };
    });
  });
}

/** The form filled in with the function's example. */
export function exampleOf(declaration: Declaration, language: Language): Typed {
  const entries = fieldsOf(declaration).map(({ id, key, parameter, index, isSetting }) => {
    const argument = declaration.example[index];
    const isInRange = isSetting && parameter instanceof CellParameter && typeof argument === "object" && argument;
    const value = isInRange ? (cellOfSetting(argument, key, parameter) as CellValue | undefined) : argument;
    return [id, textOf(value, language)] as const;
  });
  return Object.fromEntries(entries);
}
