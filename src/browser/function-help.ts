import { BooleanNumber } from "@univerjs/core";
import { FunctionType, type IFunctionInfo } from "@univerjs/engine-formula";
import type { Declaration } from "../cells";
import { describeParameter, literal } from "../cells/help";
import { nameOf } from "../cells/message";
import type { Language } from "../common/text";

/** What Univer's auto-complete and its tip on arguments show. */
export function functionHelp(
  { name, summary, validity, parameters, example }: Declaration,
  language: Language,
): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    abstract: summary[language],
    description: `${summary[language]} ${validity[language]}`,
    functionParameter: parameters.map((named, index) => ({
      name: nameOf(named)[language],
      detail: describeParameter(named.parameter, language),
      example: literal(example[index] ?? null),
      require: named.parameter.isOptional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}
