import { useId } from "react";
import type { Row } from "../../functions/catalog";
import { useLanguage } from "../context";
import { displayed } from "../figures";
import type { Query } from "./query";
import type { Column, Table } from "./table";

interface Props {
  readonly title: string;
  readonly table: Table;
  readonly rows: readonly Row[];
  readonly sort: Query["sort"];
  readonly onSort: (sort: Query["sort"]) => void;
  /** Where the rows are parts, of which one can be chosen. */
  readonly choice?: {
    readonly row?: Row;
    readonly nameOf: (row: Row) => string;
    readonly onChoose: (row: Row) => void;
  };
}

const classOf = ({ isNumeric }: Column) => (isNumeric ? "figure" : undefined);

export function Rows({ title, table: { columns, rows: all }, rows, sort, onSort, choice }: Props) {
  const { language } = useLanguage();
  const group = useId();
  const [first, ...others] = columns;

  function heading(column: Column) {
    const isSorted = sort?.column === column.name;
    const order = isSorted ? (sort.isDescending ? "descending" : "ascending") : undefined;
    return (
      <th key={column.name} scope="col" className={classOf(column)} aria-sort={order}>
        <button type="button" onClick={() => onSort({ column: column.name, isDescending: order === "ascending" })}>
          {column.title} <small>{column.unit}</small>
        </button>
      </th>
    );
  }

  return (
    <div className="grid" role="group" tabIndex={0} aria-label={title}>
      <table className={choice && "parts"}>
        <thead>
          <tr>{columns.map(heading)}</tr>
        </thead>
        <tbody>
          {rows.map((row) => {
            const name = first && displayed(first.valueIn(row), language);
            return (
              <tr
                key={all.indexOf(row)}
                className={choice?.row === row ? "chosen" : undefined}
                onClick={() => choice?.onChoose(row)}
              >
                <td className={first && !choice ? classOf(first) : undefined}>
                  {choice && (
                    <input
                      type="radio"
                      name={group}
                      aria-label={choice.nameOf(row)}
                      checked={choice.row === row}
                      onChange={() => choice.onChoose(row)}
                    />
                  )}
                  {name}
                </td>
                {others.map((column) => (
                  <td key={column.name} className={classOf(column)}>
                    {displayed(column.valueIn(row), language)}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
