import type { Declaration } from "../../cells";
import { CellError } from "../../cells/host";
import { t, type Language } from "../../common/text";
import { useLanguage } from "../context";
import { Notice } from "../controls/notice";
import { displayed } from "../figures";
import type { ResultRows } from "./call";

const SHOWN_ROWS = 12;

type Cell = ResultRows[number][number] | undefined;

interface Props {
  readonly declaration: Declaration;
  readonly rows: ResultRows;
}

const textOf = (cell: Cell, language: Language) =>
  cell instanceof CellError ? cell.code : displayed(cell ?? "", language);

function classOf(cell: Cell): string | undefined {
  if (cell === "pass" || cell === "fail") return cell;
  return typeof cell === "number" ? "figure" : cell instanceof CellError ? "fail" : undefined;
}

export const isOneCell = (rows: ResultRows): boolean => rows.length === 1 && rows[0]?.length === 1;

/** A result in a line: the value with its unit, or the size of the table. */
export function ResultLine({ declaration, rows }: Props) {
  const { language, say } = useLanguage();
  const [value] = rows[0] ?? [];
  if (!isOneCell(rows)) {
    const size = `${rows.length} × ${rows[0]?.length}`;
    return <span className="quiet">{say(t(`A table of ${size} cells`, `Tabela de ${size} células`))}</span>;
  }
  const unit = declaration.shape === "value" && typeof value === "number" ? declaration.unit : "";
  return (
    <span className="value">
      {textOf(value, language)} <small>{unit}</small>
    </span>
  );
}

export function ResultTable({ declaration, rows }: Props) {
  return declaration.shape === "report" ? <Report rows={rows} /> : <List declaration={declaration} rows={rows} />;
}

function Report({ rows }: Pick<Props, "rows">) {
  const { language } = useLanguage();
  const warnings = rows.filter(([key]) => key === "warning");
  return (
    <>
      {warnings.map(([, , , text], index) => (
        <Notice key={index} tone="warning">
          {textOf(text, language)}
        </Notice>
      ))}
      <table className="figures">
        <tbody>
          {rows
            .filter((row) => !warnings.includes(row))
            .map(([key, value, unit, description]) => (
              <tr key={String(key)}>
                <th scope="row">
                  {textOf(description, language)} <code>{String(key)}</code>
                </th>
                <td className={classOf(value)}>{textOf(value, language)}</td>
                <td>{textOf(unit, language)}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </>
  );
}

function List({ declaration, rows }: Props) {
  const { language, say } = useLanguage();
  const fields = declaration.shape === "list" ? declaration.fields : undefined;
  const body = fields ? rows.slice(1) : rows;
  const more = body.length - SHOWN_ROWS;
  const heading = (name: Cell, index: number) => {
    const field = fields?.find((one) => one.name === name);
    return (
      <th
        key={index}
        scope="col"
        className={classOf(body[0]?.[index]) === "figure" ? "figure" : undefined}
        title={field && say(field.description)}
      >
        {textOf(name, language)} <small>{field?.unit}</small>
      </th>
    );
  };
  return (
    <>
      <div className="grid" role="group" tabIndex={0} aria-label={say(t("Result", "Resultado"))}>
        <table>
          {fields && (
            <thead>
              <tr>{rows[0]?.map(heading)}</tr>
            </thead>
          )}
          <tbody>
            {body.slice(0, SHOWN_ROWS).map((row, down) => (
              <tr key={down}>
                {row.map((cell, across) => (
                  <td
                    key={across}
                    className={classOf(cell)}
                    title={cell instanceof CellError ? cell.message : undefined}
                  >
                    {textOf(cell, language)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {more > 0 && (
        <p className="quiet">{say(t(`Rows not shown here: ${more}.`, `Linhas não mostradas aqui: ${more}.`))}</p>
      )}
    </>
  );
}
