import { t } from "../../common/text";
import { useLanguage, type PaneHost } from "../context";
import { Icon } from "../controls/icon";
import { Notice } from "../controls/notice";
import { useTask } from "../controls/use-task";
import { reportOf, runSelfTest, type SelfTest } from "./run";

const WORDS = {
  title: t("Self-test", "Autoteste"),
  purpose: t(
    "Tries MechCells on a new sheet, and removes it. Your own sheets are not read or changed. It empties Excel's undo list.",
    "Testa o MechCells em uma planilha nova e a remove. Suas planilhas não são lidas nem alteradas. Esvazia a lista Desfazer do Excel.",
  ),
  run: t("Run the self-test", "Executar o autoteste"),
  passed: t("passed", "passou"),
  failed: t("failed", "falhou"),
  report: t("Text to copy into a bug report", "Texto para copiar em um relato de erro"),
};

export default function SelfTestCard({ host: { workbook, description = navigator.userAgent } }: { host: PaneHost }) {
  const { language, say } = useLanguage();
  const { isBusy, result, fault, run } = useTask<SelfTest>();
  return (
    <section className="card self-test">
      <h2>{say(WORDS.title)}</h2>
      <p className="quiet">{say(WORDS.purpose)}</p>
      <button
        type="button"
        className="primary"
        aria-disabled={isBusy}
        onClick={() => run(() => runSelfTest(workbook, language))}
      >
        {say(WORDS.run)}
      </button>
      <div role="status">
        {isBusy && <progress aria-label={say(WORDS.title)} />}
        {fault && <Notice tone="error">{say(fault)}</Notice>}
        {result && <Summary {...result} />}
      </div>
      {result && <Findings {...result} />}
      {result && (
        <label>
          {say(WORDS.report)}
          <span className="box">
            <textarea
              readOnly
              rows={6}
              value={reportOf(result, description)}
              onFocus={({ target }) => target.select()}
            />
          </span>
        </label>
      )}
    </section>
  );
}

function Summary({ findings }: SelfTest) {
  const { say } = useLanguage();
  const [passed, all] = [findings.filter(({ fault }) => fault === undefined).length, findings.length];
  return (
    <Notice tone={passed === all ? "success" : "error"}>
      {say(t(`${passed} of ${all} trials passed.`, `${passed} de ${all} testes passaram.`))}
    </Notice>
  );
}

function Findings({ findings }: SelfTest) {
  const { say } = useLanguage();
  return (
    <ul>
      {findings.map(({ title, fault }) => (
        <li key={title.en}>
          <Icon name={fault === undefined ? "success" : "error"} />
          <span>{say(title)}</span>
          {fault === undefined ? say(WORDS.passed) : <b>{say(WORDS.failed)}</b>}
        </li>
      ))}
    </ul>
  );
}
