import { evaluate } from "../../cells/evaluate";
import { formulaText, signatureOf } from "../../cells/help";
import { plainHost } from "../../cells/host";
import { t } from "../../common/text";
import { FAMILIES } from "../../functions/registry";
import { useLanguage } from "../context";
import { Introduction, Method, type Subject } from "../functions/about";
import { fieldsOf } from "../functions/form";
import { isOneCell, ResultLine, ResultTable } from "../functions/result";
import { otherLanguage } from "../language";
import { Arguments } from "./arguments";

export const INDEX_TITLE = t("All functions", "Todas as funções");

const UNITS = t(
  'A bare number is in the unit that its argument names. Text may carry another, as in "10 hp" or "41 kN". Words may be English or Portuguese.',
  'Um número sozinho está na unidade indicada no argumento. Um texto pode levar outra, como em "10 cv" ou "41 kN". As palavras podem estar em português ou inglês.',
);
const OPTIONS = t(
  "Give these as a range of two columns: names and values.",
  "Informe-as em um intervalo de duas colunas: nomes e valores.",
);
const DIALECTS = {
  en: t("In an Excel with decimal points:", "Em um Excel com ponto decimal:"),
  pt: t("In an Excel with decimal commas:", "Em um Excel com vírgula decimal:"),
};

export function FunctionArticle(subject: Subject) {
  const { language, say } = useLanguage();
  const { declaration } = subject;
  const { name, example } = declaration;
  const fields = fieldsOf(declaration);
  const settings = fields.filter(({ isSetting }) => isSetting);
  const rows = evaluate(declaration, example, plainHost(language));
  const Result = isOneCell(rows) ? ResultLine : ResultTable;
  return (
    <>
      <h1>{name}</h1>
      <Introduction {...subject} />
      <h2>{say(t("Arguments", "Argumentos"))}</h2>
      <code className="formula">{signatureOf(declaration, language)}</code>
      <Arguments fields={fields.filter(({ isSetting }) => !isSetting)} />
      <p className="quiet">{say(UNITS)}</p>
      {settings.length > 0 && (
        <>
          <h2>{say(t("Options", "Opções"))}</h2>
          <p>{say(OPTIONS)}</p>
          <Arguments fields={settings} />
        </>
      )}
      <h2>{say(t("Example", "Exemplo"))}</h2>
      {[language, otherLanguage(language)].map((dialect) => (
        <p key={dialect}>
          <small>{say(DIALECTS[dialect])}</small> <code className="formula">{formulaText(name, example, dialect)}</code>
        </p>
      ))}
      <h3>{say(t("Result", "Resultado"))}</h3>
      <Result declaration={declaration} rows={rows} />
      {declaration.shape === "list" && declaration.fields.length > 0 && (
        <p className="quiet">{`${declaration.fields.map((field) => `${field.name}: ${say(field.description)}`).join("; ")}.`}</p>
      )}
      {declaration.shape === "report" && declaration.warnings.length > 0 && (
        <p className="quiet">{`${say(t("Warnings that it may add", "Avisos que pode acrescentar"))}: ${declaration.warnings.join(", ")}.`}</p>
      )}
      <h2>{say(t("Method", "Método"))}</h2>
      <Method {...subject} />
    </>
  );
}

export function IndexArticle() {
  const { say } = useLanguage();
  return (
    <>
      <h1>{say(INDEX_TITLE)}</h1>
      <p>{say(UNITS)}</p>
      <ul className="contents">
        {FAMILIES.map(({ id, title }) => (
          <li key={id}>
            <a href={`#${id}`}>{say(title)}</a>
          </li>
        ))}
      </ul>
      {FAMILIES.map(({ id, title, introduction, functions }) => (
        <section key={id} id={id}>
          <h2>{say(title)}</h2>
          <p className="quiet">{say(introduction)}</p>
          <table className="figures arguments">
            <tbody>
              {functions.map(({ name, summary }) => (
                <tr key={name}>
                  <th scope="row">
                    <a href={`${name}.html`}>{name}</a>
                  </th>
                  <td>{say(summary)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      ))}
    </>
  );
}
