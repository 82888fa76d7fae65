import type { Injector, Workbook } from "@univerjs/core";
import { IDefinedNamesService, LexerTreeBuilder, type IDefinedNamesServiceParam } from "@univerjs/engine-formula";
import { groupBy } from "../../common/group";

/**
 * Finds names as Excel does. Univer takes `Other!power` for the formula's own `power`, and a bare name for any sheet's
 * that has it. It also searches all names for each one that it meets, which is slow with many worked sheets.
 */
export function scopeNames(injector: Injector, book: Workbook): void {
  const service = injector.get(IDefinedNamesService);
  const original = service.getValueByName.bind(service);
  let index: Map<string, IDefinedNamesServiceParam[]> | undefined;
  service.update$.subscribe(() => (index = undefined));

  Object.assign(LexerTreeBuilder.prototype, { _getHasSheetNameDefinedName: (token: string) => token });
  service.getValueByName = (unitId, token, ownSheet) => {
    if (!ownSheet) return original(unitId, token);
    index ??= groupBy(Object.values(service.getDefinedNameMap(unitId) ?? {}), ({ name }) => name.toLowerCase());
    const mark = token.lastIndexOf("!");
    const named = index.get(token.slice(mark + 1).toLowerCase());
    const sheet =
      named && (mark < 0 ? ownSheet : book.getSheetBySheetName(unquoted(token.slice(0, mark)))?.getSheetId());
    if (!sheet) return null;
    return named.find(({ localSheetId }) => localSheetId === sheet) ?? named.find(isOfWorkbook) ?? null;
  };
}

const isOfWorkbook = ({ localSheetId = "AllDefaultWorkbook" }: IDefinedNamesServiceParam) =>
  localSheetId === "AllDefaultWorkbook";

const unquoted = (sheet: string) => sheet.replace(/^'(.*)'$/s, "$1").replaceAll("''", "'");
