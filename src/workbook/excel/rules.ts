import { a1 } from "../address";
import type { Highlight, Validation } from "../plan";
import { rangeOf } from "./batches";

/** Excel refuses a longer message. */
const LONGEST_MESSAGE = 225;

export function addValidation(sheet: Excel.Worksheet, { area, rule, isStrict, message }: Validation): void {
  const validation = rangeOf(sheet, area).dataValidation;
  if ("list" in rule) {
    validation.rule = { list: { inCellDropDown: true, source: `=${a1(rule.list, "$")}` } };
  } else {
    const limits = { operator: "Between", formula1: rule.min, formula2: rule.max } as const;
    validation.rule = rule.whole ? { wholeNumber: limits } : { decimal: limits };
  }
  validation.ignoreBlanks = true;
  const fitted = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message;
  validation.errorAlert = { showAlert: isStrict, style: "Stop", title: "", message: fitted };
}

/** It goes on top of the rules that are there. */
export function addHighlight(sheet: Excel.Worksheet, { area, formula, style }: Highlight): void {
  const { rule, format } = rangeOf(sheet, area).conditionalFormats.add("Custom").custom;
  rule.formula = formula;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
}
