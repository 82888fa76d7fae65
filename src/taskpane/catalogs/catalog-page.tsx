import { useMemo, useState } from "react";
import { t } from "../../common/text";
import type { Row } from "../../functions/catalog";
import type { Listed } from "../../functions/catalogs";
import type { Workbook } from "../../workbook/workbook";
import { useLanguage } from "../context";
import { Icon } from "../controls/icon";
import { Notice } from "../controls/notice";
import { SearchBox } from "../controls/search-box";
import { useInsertion } from "../insertion/use-insertion";
import { Filters } from "./filters";
import { partInsertion, rowsInsertion } from "./insertions";
import { inputsOf, partOf } from "./part";
import { rowsMatching, type Query } from "./query";
import { Rows } from "./rows";
import { tableOf } from "./table";

const PAGE = 100;

const CAUTION = t(
  "Model-transcribed, for study and first sizing. The current standard or data sheet has the last word.",
  "Transcrita por modelo de IA, para estudo e pré-dimensionamento. A norma ou a ficha técnica vigente tem a palavra final.",
);
const HOW_TO_LOOK_UP = t(
  "Choose a row to insert it as a live look-up.",
  "Escolha uma linha para inseri-la como consulta.",
);

interface Props {
  readonly listed: Listed;
  /** What the user searched the catalogs for. */
  readonly search: string;
  readonly workbook: Workbook;
}

export function CatalogPage({ listed, search, workbook }: Props) {
  const { language, say } = useLanguage();
  const { catalog, family } = listed;
  const { lookUp } = catalog;
  const table = useMemo(() => tableOf(listed, language), [listed, language]);
  const [query, setQuery] = useState<Query>(() => {
    const filters = (catalog.filters ?? []).map(([column, test]) => ({ column, test, text: "" }));
    const namesPart = /\d/.test(search) && rowsMatching(table, { search, filters }, language).length > 0;
    return { search: namesPart ? search : "", filters };
  });
  const [shown, setShown] = useState(PAGE);
  const [chosenIndex, setChosenIndex] = useState(-1);
  const { insert, forget, report } = useInsertion(workbook);
  const rows = useMemo(() => rowsMatching(table, query, language), [table, query, language]);
  const chosen = rows.find((row) => row === table.rows[chosenIndex]);
  const part = lookUp && chosen && partOf(table, lookUp, chosen, language);
  const inUse = query.filters.filter(({ text }) => text.trim() !== "").length;

  function ask(change: Partial<Query>): void {
    setQuery({ ...query, ...change });
    setShown(PAGE);
    forget();
  }

  function choose(row: Row): void {
    setChosenIndex(table.rows.indexOf(row));
    forget();
  }

  const nameOf = (row: Row) => (lookUp ? inputsOf(table, lookUp, row) : []).map(({ value }) => value).join(", ");
  const count = t(`${rows.length} of ${table.rows.length} rows.`, `${rows.length} de ${table.rows.length} linhas.`);

  return (
    <>
      <div className="scroll catalog">
        <SearchBox
          label={t("Search this table", "Buscar nesta tabela")}
          query={query.search}
          onChange={(text) => ask({ search: text })}
        />
        <details open={catalog.filters !== undefined}>
          <summary>
            <Icon name="chevron" />
            {say(t("Filters", "Filtros"))} {inUse > 0 && <small>{say(t(`${inUse} set`, `${inUse} em uso`))}</small>}
          </summary>
          <Filters table={table} filters={query.filters} onChange={(filters) => ask({ filters })} />
        </details>
        <p className="quiet" role="status">
          {say(count)} {lookUp && rows.length > 0 && say(HOW_TO_LOOK_UP)}
        </p>
        <Rows
          title={say(catalog.title)}
          table={table}
          rows={rows.slice(0, shown)}
          sort={query.sort}
          onSort={(sort) => ask({ sort })}
          choice={lookUp && { row: chosen, nameOf, onChoose: choose }}
        />
        {rows.length > shown && (
          <button type="button" className="link" onClick={() => setShown(shown + 5 * PAGE)}>
            {say(t(`Showing the first ${shown}. Show more`, `Mostrando as ${shown} primeiras. Mostrar mais`))}
          </button>
        )}
        {catalog.note && <p>{say(catalog.note)}</p>}
        <dl className="facts">
          <dt>{say(t("Source", "Fonte"))}</dt>
          <dd>
            {say(catalog.source)}. {say(CAUTION)}
          </dd>
        </dl>
        {family.notice && <Notice tone="warning">{say(family.notice)}</Notice>}
      </div>
      <div className="dock">
        {report}
        <div className="actions even">
          <button
            type="button"
            className={lookUp ? undefined : "primary"}
            disabled={rows.length === 0}
            onClick={() => insert(() => rowsInsertion(catalog, table, rows, language))}
          >
            {say(
              rows.length === 1
                ? t("Insert 1 row", "Inserir 1 linha")
                : t(`Insert ${rows.length} rows`, `Inserir ${rows.length} linhas`),
            )}
          </button>
          {lookUp && (
            <button
              type="button"
              className="primary"
              disabled={!part}
              onClick={() => part && insert(() => partInsertion(part))}
            >
              {say(t("Insert look-up", "Inserir consulta"))}
            </button>
          )}
        </div>
      </div>
    </>
  );
}
