import { toDisposable } from "@univerjs/core";
import { IDefinedNamesService, LexerTreeBuilder, type IDefinedNamesServiceParam } from "@univerjs/engine-formula";
import { groupBy } from "../../../common/group";
import { replace, type Mend } from "./mend";

/**
 * Finds names as Excel does. Univer takes `Other!power` for the formula's own `power`, and a bare name for any sheet's
 * that has it. It also searches all names for each one that it meets, which is slow with many worked sheets.
 */
export const sheetNames: Mend = (injector, book) => {
  const service = injector.get(IDefinedNamesService);
  let index: Map<string, IDefinedNamesServiceParam[]> | undefined;

  function find(unitId: string, token: string, ownSheet: string) {
    index ??= groupBy(Object.values(service.getDefinedNameMap(unitId) ?? {}), ({ name }) => name.toLowerCase());
    const mark = token.lastIndexOf("!");
    const named = index.get(token.slice(mark + 1).toLowerCase());
    const sheet =
      named && (mark < 0 ? ownSheet : book.getSheetBySheetName(unquoted(token.slice(0, mark)))?.getSheetId());
    if (!sheet) return null;
    return named.find(({ localSheetId }) => localSheetId === sheet) ?? named.find(isOfWorkbook) ?? null;
  }

  return [
    toDisposable(service.update$.subscribe(() => (index = undefined))),
    replace(LexerTreeBuilder.prototype, "_getHasSheetNameDefinedName", () => (token: string) => token),
    replace<typeof service.getValueByName>(
      service,
      "getValueByName",
      (original) => (unitId, token, ownSheet) =>
        ownSheet ? find(unitId, token, ownSheet) : original.call(service, unitId, token),
    ),
  ];
};

const isOfWorkbook = ({ localSheetId = "AllDefaultWorkbook" }: IDefinedNamesServiceParam) =>
  localSheetId === "AllDefaultWorkbook";

const unquoted = (sheet: string) => sheet.replace(/^'(.*)'$/s, "$1").replaceAll("''", "'");
