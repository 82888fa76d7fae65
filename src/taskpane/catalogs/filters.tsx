import { useId, useMemo } from "react";
import { t } from "../../common/text";
import type { FilterTest } from "../../functions/catalog";
import { useLanguage } from "../context";
import { displayed, typedNumber } from "../figures";
import { compare, type Filter } from "./query";
import { labelOf, type Column, type Table } from "./table";

const SIGNS = { is: "", least: " ≥", most: " ≤" };

interface Props {
  readonly table: Table;
  readonly filters: readonly Filter[];
  readonly onChange: (filters: readonly Filter[]) => void;
}

/** The catalog's usual filters, and a way to add one on any other column. */
export function Filters({ table, filters, onChange }: Props) {
  const { say } = useLanguage();
  const has = (name: string, test: FilterTest) =>
    filters.some((filter) => filter.column === name && filter.test === test);
  const testsOf = ({ name, isNumeric }: Column) =>
    (isNumeric ? (["least", "most"] as const) : (["is"] as const)).filter((test) => !has(name, test));
  const others = table.columns.filter((column) => testsOf(column).length > 0);
  const addFilter = say(t("Add a filter", "Adicionar filtro"));

  function add(name: string): void {
    const column = others.find((one) => one.name === name);
    if (column) onChange([...filters, ...testsOf(column).map((test) => ({ column: name, test, text: "" }))]);
  }

  return (
    <div className="filters">
      {filters.map((filter) => {
        const column = table.columns.find(({ name }) => name === filter.column);
        const set = (text: string) => onChange(filters.map((one) => (one === filter ? { ...one, text } : one)));
        return (
          column && (
            <FilterField
              key={filter.column + filter.test}
              table={table}
              column={column}
              filter={filter}
              onChange={set}
            />
          )
        );
      })}
      <div className="box">
        <select aria-label={addFilter} value="" onChange={(event) => add(event.target.value)}>
          <option value="">{`${addFilter}…`}</option>
          {others.map((column) => (
            <option key={column.name} value={column.name}>
              {labelOf(column)}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}

interface FieldProps {
  readonly table: Table;
  readonly column: Column;
  readonly filter: Filter;
  readonly onChange: (text: string) => void;
}

function FilterField({ table, column, filter: { test, text }, onChange }: FieldProps) {
  const { language, say } = useLanguage();
  const id = useId();
  const choices = useMemo(() => {
    const values = new Map(table.rows.map((row) => [row[column.name] ?? "", column.valueIn(row)]));
    return [...values].filter(([, value]) => value !== null).sort(([, a], [, b]) => compare(a, b));
  }, [table, column]);
  const isUnreadable = test !== "is" && text.trim() !== "" && typedNumber(text, language) === undefined;

  return (
    <div>
      <label htmlFor={id}>{labelOf(column) + SIGNS[test]}</label>
      <div className="box">
        {test === "is" ? (
          <select id={id} value={text} onChange={(event) => onChange(event.target.value)}>
            <option value="">{say(t("All", "Todos"))}</option>
            {choices.map(([cell, value]) => (
              <option key={cell} value={cell}>
                {displayed(value, language)}
              </option>
            ))}
          </select>
        ) : (
          <input
            id={id}
            value={text}
            inputMode="decimal"
            autoComplete="off"
            aria-invalid={isUnreadable}
            onChange={(event) => onChange(event.target.value)}
          />
        )}
      </div>
      {isUnreadable && <small className="fail">{say(t("Give a plain number.", "Informe só um número."))}</small>}
    </div>
  );
}
