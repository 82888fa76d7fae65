// Which column means what: as the table's reader finds it, and then as the user corrects it.
import type { RangeParameter } from "../../cells";
import type { Range } from "../../cells/cell";
import type { PlacedColumn } from "../../cells/layout";
import { QUANTITIES } from "../../cells/units";
import { Refusal, impossible } from "../../common/refusal";
import { en, pt, t, type Text } from "../../common/text";
import { columnsOf, layoutIn, rangeOf, titlesOf, usualPick, workingPicks } from "../../importing/ranges";
import type { DataFile } from "../../importing/read-file";
import { ALL_KINDS, KINDS, SIGNAL, type Kind, type Meaning } from "./kinds";

export interface Role {
  readonly meaning: Meaning;
  /** The symbol of the unit of its bare numbers; empty for a plain number. */
  readonly unit: string;
}

/** By column of the file; none for one that is not used. */
export type Roles = ReadonlyMap<number, Role>;

export const usualRole = (meaning: Meaning): Role => ({
  meaning,
  unit: meaning.kind ? QUANTITIES[meaning.kind].house : "",
});

/** What the heading says. Where it leaves a doubt, only the columns that every reading agrees on get a role. */
export function foundRoles(file: DataFile, kind: Kind): { roles: Roles; doubt?: Text } {
  const { parameter } = kind;
  if (!parameter) return { roles: new Map() };
  const rolesOf = (columns: readonly PlacedColumn[]) =>
    new Map(columns.map((column) => [column.index, roleOf(column, kind)]));
  const pick = usualPick(file, parameter);
  const columns = pick instanceof Refusal ? pick : layoutIn(file, parameter, pick);
  if (!(columns instanceof Refusal)) return { roles: rolesOf(columns) };

  const readings = workingPicks(file, parameter)
    .map((pick) => layoutIn(file, parameter, pick))
    .filter((reading): reading is readonly PlacedColumn[] => !(reading instanceof Refusal));
  const isAgreed = ({ key, index }: PlacedColumn) =>
    readings.every((reading) => reading.some((other) => other.key === key && other.index === index));
  return { roles: rolesOf(readings.length > 1 ? (readings[0] ?? []).filter(isAgreed) : []), doubt: columns.reason };
}

function roleOf({ key, kind, unit }: PlacedColumn, { meanings }: Kind): Role {
  const named = (key: string) => meanings.find((meaning) => meaning.key === key);
  // A series has one column, which is of plain numbers where it holds no stress.
  const meaning = named(key) ?? named(kind === "number" ? SIGNAL : "stress");
  return { ...usualRole(meaning as Meaning), ...(unit && { unit: unit.symbol }) };
}

/** What a file seems to be. Columns without titles fit almost anything, so they make a plain table. */
export function likelyKind(file: DataFile): Kind {
  const titles = titlesOf(file).filter(({ text }) => text);
  const fits = (kind: Kind) => {
    const { roles, doubt } = foundRoles(file, kind);
    if (kind === KINDS.tensile && titles.some(({ name }) => /^(speed|rota)/i.test(name))) return false;
    if (kind === KINDS.tensile) return roles.size > 0;
    return !doubt && roles.size >= (kind === KINDS.duty ? 3 : 1);
  };
  return (titles.length > 0 && ALL_KINDS.find(fits)) || KINDS.table;
}

/** The used columns, under titles that say their roles. `scale` is the MPa for each unit of a signal. */
export function rangeIn(file: DataFile, parameter: RangeParameter<unknown>, roles: Roles, scale: number): Range {
  const used = [...roles].sort(([a], [b]) => a - b);
  const meanings = used.map(([, { meaning }]) => meaning);
  if (used.length === 0) throw impossible(t("say what the columns hold.", "diga o que as colunas contêm."));
  const twice = meanings.find((meaning, i) => meanings.indexOf(meaning) < i)?.label;
  if (twice)
    throw impossible(t(en`two columns are "${twice}"; keep one.`, pt`duas colunas são "${twice}"; deixe uma.`));

  const titleOf = (role?: Role) => (role?.unit ? `${role.meaning.key} (${role.unit})` : (role?.meaning.key ?? ""));
  const retitled = { ...file, heading: [columnsOf(file).map((column) => titleOf(roles.get(column)))] };
  const pick = used.map(([column]) => column);
  const layout = layoutIn(retitled, parameter, pick);
  if (layout instanceof Refusal) throw layout;
  const range = rangeOf(retitled, pick);
  if (meanings[0]?.key !== SIGNAL) return range;
  return range.map((cells) => cells.map((cell) => (typeof cell === "number" ? cell * scale : cell)));
}
