import { lazy } from "../common/lazy";
import { impossible } from "../common/refusal";
import { didYouMean, fold, snakeCase } from "../common/spelling";
import { en, pt, same, t } from "../common/text";
import { isEmpty, isEmptyOrZero, quoted, valueOf, widthOf, type Range } from "./cell";
import { readPart } from "./part";
import { RangeParameter, label, ptNamesOf, type CellParameter, type CellParameters, type Inputs } from "./parameter";

const OPTIONS = label(
  "opções",
  "Two-column range of setting names and values",
  "Intervalo de duas colunas com nomes e valores de ajustes",
);

/** The last argument of many functions: settings that are seldom changed. Each is optional or has a default. */
export function options<Settings extends CellParameters>(settings: Settings): RangeParameter<Inputs<Settings>> {
  return new RangeParameter(OPTIONS, { read: namedValues(settings), options: settings }, true);
}

/** Whether a row has both a name and a value. Any other is skipped. */
export const isSetting = (row: readonly unknown[]): boolean => !isEmptyOrZero(row[0]) && !isEmpty(row[1]);

/** A reader for a two-column range of names and values. A name may be English or Portuguese. */
export function namedValues<Settings extends CellParameters>(settings: Settings): (range: Range) => Inputs<Settings> {
  const entries = Object.entries(settings);
  const keysByName = lazy(() => {
    const portuguese = entries.flatMap(([key, { label }]) =>
      ptNamesOf(label).map((name) => [fold(name), key] as const),
    );
    return new Map([...portuguese, ...entries.map(([key]) => [fold(key), key] as const)]);
  });

  function givenCells(range: Range): Map<string, unknown> {
    const given = new Map<string, unknown>();
    for (const [nameCell, cell] of range.filter(isSetting)) {
      const name = String(valueOf(nameCell));
      const key = keysByName().get(fold(name));
      if (key === undefined) throw unknownName(name, Object.keys(settings).map(snakeCase));
      if (settings[key]?.isEmpty(cell)) continue;
      if (given.has(key)) {
        throw impossible(t(`"${name}" is given twice; give it once.`, `"${name}" aparece duas vezes; informe só uma.`));
      }
      given.set(key, cell);
    }
    return given;
  }

  function valuesOf(given: Map<string, unknown>): Inputs<Settings> {
    const read = ([key, setting]: [string, CellParameter<unknown>]) =>
      [key, readPart(setting, given.get(key), () => same(snakeCase(key)))] as const;
    return Object.fromEntries(entries.map(read)) as Inputs<Settings>;
  }

  const defaults = lazy(() => valuesOf(new Map()));
  return (range) => {
    if (range.every((row) => row.every(isEmptyOrZero))) return defaults();
    if (widthOf(range) !== 2) throw notTwoColumns(range);
    return valuesOf(givenCells(range));
  };
}

/** The cell that a range of names and values gives for a setting, if it gives one. */
export function cellOfSetting(range: Range, key: string, setting: CellParameter<unknown>): unknown {
  const names = [key, ...ptNamesOf(setting.label)].map(fold);
  return range.find(([name, cell]) => typeof name === "string" && names.includes(fold(name)) && !isEmpty(cell))?.[1];
}

function unknownName(name: string, known: string[]) {
  const [typed, hint] = [quoted(name), didYouMean(name, known)];
  return impossible(
    t(
      en`${typed} is not a known name.${hint} The names are: ${known}.`,
      pt`${typed} não é um nome conhecido.${hint} Os nomes são: ${known}.`,
    ),
  );
}

function notTwoColumns(range: Range) {
  const [width, first] = [widthOf(range), quoted(range[0]?.[0])];
  return impossible(
    t(
      en`give two columns, names and values; this has ${width}, starting with ${first}.`,
      pt`informe duas colunas, nomes e valores; há ${width}, começando por ${first}.`,
    ),
  );
}
