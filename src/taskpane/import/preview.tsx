import type { ReactNode } from "react";
import { unitIn } from "../../cells/layout";
import { QUANTITIES } from "../../cells/units";
import { t, type Text } from "../../common/text";
import type { Row } from "../../importing/figures";
import { columnsOf, fullTitle, titlesOf } from "../../importing/ranges";
import type { DataFile } from "../../importing/read-file";
import { useLanguage } from "../context";
import { Icon } from "../controls/icon";
import { displayed } from "../figures";
import type { Kind } from "./kinds";
import { usualRole, type Role, type Roles } from "./roles";
import { Select } from "./select";

const SHOWN = { rows: 5, lines: 200, columns: 60 };

function useTitles(file: DataFile): string[] {
  const { say } = useLanguage();
  const titles = titlesOf(file);
  return columnsOf(file)
    .slice(0, SHOWN.columns)
    .map((i) => (titles[i] && fullTitle(titles[i])) || say(t(`Column ${i + 1}`, `Coluna ${i + 1}`)));
}

export function FirstRows({ file }: { file: DataFile }) {
  const { language, say } = useLanguage();
  const titles = useTitles(file);
  return (
    <div className="grid" role="group" tabIndex={0} aria-label={say(t("First rows", "Primeiras linhas"))}>
      <table>
        <thead>
          <tr>
            {titles.map((title, i) => (
              <th key={i} className="figure">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {file.data.slice(0, SHOWN.rows).map((row, line) => (
            <tr key={line}>
              {titles.map((_, i) => (
                <td key={i} className="figure">
                  {displayed(row[i] ?? "", language)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Fold({ title, isOpen, children }: { title: string; isOpen?: boolean; children: ReactNode }) {
  return (
    <details open={isOpen}>
      <summary>
        <Icon name="chevron" />
        {title}
      </summary>
      {children}
    </details>
  );
}

/** A preamble or a footer, which often has the size of the piece. */
export function OtherLines({ title, rows }: { title: Text; rows: readonly Row[] }) {
  const { language, say } = useLanguage();
  if (rows.length === 0) return null;
  return (
    <Fold title={`${say(title)} (${rows.length})`} isOpen>
      <div className="grid lines" role="group" tabIndex={0} aria-label={say(title)}>
        {rows.slice(0, SHOWN.lines).map((row, line) => (
          <div key={line}>{row.map((cell) => displayed(cell, language)).join("  ")}</div>
        ))}
        {rows.length > SHOWN.lines && "…"}
      </div>
    </Fold>
  );
}

interface RolesProps {
  readonly file: DataFile;
  readonly kind: Kind;
  readonly roles: Roles;
  readonly onChange: (roles: Roles) => void;
}

/** A line for each column: what it holds, and in which unit. */
export function RoleFields({ file, kind: { meanings }, roles, onChange }: RolesProps) {
  const { say } = useLanguage();
  const titles = useTitles(file);
  const options = meanings.map(({ key, label }) => [key, say(label)] as const);

  function set(column: number, role: Role | undefined): void {
    const others = [...roles].filter(([other]) => other !== column);
    onChange(new Map(role ? [...others, [column, role]] : others));
  }

  function setMeaning(column: number, key: string): void {
    const meaning = meanings.find((meaning) => meaning.key === key);
    const stated = meaning?.kind && unitIn(titlesOf(file)[column], meaning.kind);
    set(column, meaning && { ...usualRole(meaning), ...(stated && { unit: stated.symbol }) });
  }

  return (
    <div className="roles">
      {titles.map((title, column) => {
        const role = roles.get(column);
        const quantity = role?.meaning.kind && QUANTITIES[role.meaning.kind];
        const units = quantity ? [...new Set([quantity.house, ...quantity.units.map(({ symbol }) => symbol)])] : [];
        return (
          <div key={column}>
            <span>{title}</span>
            <Select
              label={title}
              value={role?.meaning.key ?? ""}
              options={[["", say(t("Not used", "Não usada"))], ...options]}
              onChange={(key) => setMeaning(column, key)}
            />
            {role && units.length > 1 && (
              <Select
                label={say(t(`Unit of ${title}`, `Unidade de ${title}`))}
                value={role.unit}
                options={units.map((unit) => [unit, unit || "–"])}
                onChange={(unit) => set(column, { ...role, unit })}
              />
            )}
          </div>
        );
      })}
    </div>
  );
}
