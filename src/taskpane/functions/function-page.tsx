import { useMemo, useState, type FocusEvent, type FormEvent } from "react";
import { helpPath } from "../../common/site";
import { t, type Text } from "../../common/text";
import type { Workbook } from "../../workbook/workbook";
import { useLanguage } from "../context";
import { Icon } from "../controls/icon";
import { Notice } from "../controls/notice";
import { faultText } from "../insertion/faults";
import { useInsertion } from "../insertion/use-insertion";
import { Introduction, Method, type Subject } from "./about";
import { Call } from "./call";
import { Field } from "./field";
import { exampleOf, fieldsOf, type FormField, type Typed } from "./form";
import { readReferences, referencesIn, selectedReference } from "./references";
import { isOneCell, ResultLine, ResultTable } from "./result";
import { useCall } from "./use-call";

const HOW_TO = t(
  "The form starts with an example. A figure may carry its own unit, as in 10 hp, and =B2 refers to a cell.",
  "O formulário começa com um exemplo. Um valor pode levar sua unidade, como em 10 cv, e =B2 refere-se a uma célula.",
);

export default function FunctionPage({ declaration, family, workbook }: Subject & { workbook: Workbook }) {
  const { language, say } = useLanguage();
  const fields = useMemo(() => fieldsOf(declaration), [declaration]);
  const example = useMemo(() => exampleOf(declaration, language), [declaration, language]);
  const [typed = example, setTyped] = useState<Typed>();
  const [selectionFault, setSelectionFault] = useState<Text>();
  const { call, fault = selectionFault, refresh } = useCall(workbook, declaration, typed);
  const { insert, forget, report } = useInsertion(workbook);
  const settings = fields.filter(({ isSetting }) => isSetting);
  const countSet = (texts: Typed) => settings.filter(({ id }) => texts[id]?.trim()).length;
  const error = call?.error;
  // Cells that are referred to may be filled in later.
  const canInsert = call !== undefined && (!error || referencesIn(typed).length > 0);

  function change(update: (before: Typed) => Typed): void {
    setTyped((before = example) => update(before));
    setSelectionFault(undefined);
    forget();
  }

  function fieldFor(field: FormField) {
    const set = (text: string) => change((before) => ({ ...before, [field.id]: text }));
    const pick = () =>
      void selectedReference(workbook).then(set, (thrown: unknown) => setSelectionFault(faultText(thrown)));
    return <Field key={field.id} field={field} text={typed[field.id] ?? ""} onChange={set} onUseSelection={pick} />;
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!canInsert) return;
    insert(async () =>
      new Call(declaration, typed, await readReferences(workbook, referencesIn(typed)), language).insertion(),
    );
  }

  /** The user comes back from the sheet, and may have changed a cell that the form refers to. */
  function refreshOnReturn({ currentTarget, relatedTarget }: FocusEvent): void {
    if (!currentTarget.contains(relatedTarget)) refresh();
  }

  return (
    <form className="view" onSubmit={submit} onFocus={refreshOnReturn}>
      <div className="scroll">
        <Introduction declaration={declaration} family={family} />
        <div className="heading">
          <h3>{say(t("Arguments", "Argumentos"))}</h3>
          <button type="button" className="link" onClick={() => change(() => ({}))}>
            {say(t("Clear", "Limpar"))}
          </button>
        </div>
        <p className="quiet">{say(HOW_TO)}</p>
        {fields.filter(({ isSetting }) => !isSetting).map(fieldFor)}
        {settings.length > 0 && (
          <details className="options" open={countSet(example) > 0}>
            <summary>
              <Icon name="chevron" />
              {say(t("Options", "Opções"))}{" "}
              <small>
                {say(
                  t(`${countSet(typed)} of ${settings.length} set`, `${countSet(typed)} de ${settings.length} em uso`),
                )}
              </small>
            </summary>
            {settings.map(fieldFor)}
          </details>
        )}
        {call && <code className="formula">{call.text}</code>}
        {call && !isOneCell(call.rows) && (
          <>
            <h3>{say(t("Result", "Resultado"))}</h3>
            <ResultTable declaration={declaration} rows={call.rows} />
          </>
        )}
        <h3>{say(t("Method", "Método"))}</h3>
        <Method declaration={declaration} family={family} />
        <p>
          <a href={helpPath(declaration.name, language)} target="_blank" rel="noreferrer">
            {say(t("Open the help page", "Abrir a página de ajuda"))}
          </a>
        </p>
      </div>
      <div className="dock">
        {report}
        <div role="status">
          {(fault ?? error) && <Notice tone="error">{fault ? say(fault) : error?.message}</Notice>}
        </div>
        <div className="actions">
          <output>{call && !error && <ResultLine declaration={declaration} rows={call.rows} />}</output>
          <button type="submit" className="primary" disabled={!canInsert}>
            {say(t("Insert", "Inserir"))}
          </button>
        </div>
      </div>
    </form>
  );
}
