// Our validations and highlights as Univer's rules, and back.
import {
  DataValidationErrorStyle,
  DataValidationOperator,
  DataValidationRenderMode,
  DataValidationType,
  generateRandomId,
  type ISheetDataValidationRule,
} from "@univerjs/core";
import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import { CFRuleType, CFSubRuleType, type IConditionFormattingRule } from "@univerjs/sheets-conditional-formatting";
import { a1 } from "../address";
import type { Highlight, Validation } from "../plan";
import { areaOf, rangeOf } from "./areas";
import { fromUniverStyle, toUniverStyle } from "./styles";

export function toValidationRule({ area, rule, isStrict, message }: Validation): ISheetDataValidationRule {
  const criterion =
    "list" in rule
      ? {
          type: DataValidationType.LIST,
          formula1: `=${a1(rule.list, "$")}`,
          renderMode: DataValidationRenderMode.ARROW,
        }
      : {
          type: rule.whole ? DataValidationType.WHOLE : DataValidationType.DECIMAL,
          operator: DataValidationOperator.BETWEEN,
          formula1: String(rule.min),
          formula2: String(rule.max),
        };
  return {
    uid: generateRandomId(),
    ranges: [rangeOf(area)],
    ...criterion,
    allowBlank: true,
    showErrorMessage: true,
    errorStyle: isStrict ? DataValidationErrorStyle.STOP : DataValidationErrorStyle.WARNING,
    error: message,
  };
}

/** Nothing for a rule of a kind that a plan cannot hold. */
export function fromValidationRule(source: ISheetDataValidationRule, sheet: string): Validation[] {
  const rule = criterionOf(source, sheet);
  if (!rule) return [];
  const isStrict = source.errorStyle === DataValidationErrorStyle.STOP;
  return source.ranges.map((range) => ({ area: areaOf(range), rule, isStrict, message: source.error ?? "" }));
}

function criterionOf(
  { type, operator, formula1 = "", formula2 }: ISheetDataValidationRule,
  sheet: string,
): Validation["rule"] | undefined {
  if (type === DataValidationType.LIST && /^=(.+!)?[$A-Z]+\d+(:[$A-Z]+\d+)?$/.test(formula1)) {
    const { sheetName, range } = deserializeRangeWithSheet(formula1.slice(1));
    return !sheetName || sheetName === sheet ? { list: areaOf(range) } : undefined;
  }
  const [min, max] = [Number(formula1), Number(formula2)];
  if (operator !== DataValidationOperator.BETWEEN || Number.isNaN(min + max)) return undefined;
  if (type === DataValidationType.WHOLE) return { min, max, whole: true };
  return type === DataValidationType.DECIMAL ? { min, max } : undefined;
}

export function toHighlightRule({ area, formula, style }: Highlight): IConditionFormattingRule {
  return {
    cfId: generateRandomId(),
    ranges: [rangeOf(area)],
    stopIfTrue: false,
    rule: {
      type: CFRuleType.highlightCell,
      subType: CFSubRuleType.formula,
      value: formula,
      style: toUniverStyle(style),
    },
  };
}

/** Nothing for a rule of a kind that a plan cannot hold. */
export function fromHighlightRule({ ranges, rule }: IConditionFormattingRule): Highlight[] {
  if (rule.type !== CFRuleType.highlightCell || rule.subType !== CFSubRuleType.formula || !("value" in rule)) return [];
  const { color, fill } = fromUniverStyle(rule.style);
  const style = { ...(color && { color }), ...(fill && { fill }) };
  return ranges.map((range) => ({ area: areaOf(range), formula: String(rule.value), style }));
}
