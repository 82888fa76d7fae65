import { CommandType, type ICommandInfo, type IExecutionOptions } from "@univerjs/core";

/** Whether a command changes the workbook. Results of calculation are local mutations, and the text in the cell editor is a document's. */
export function isEdit({ id, type }: ICommandInfo, options?: IExecutionOptions): boolean {
  return type === CommandType.MUTATION && !options?.onlyLocal && !options?.fromFormula && !id.startsWith("doc.");
}
