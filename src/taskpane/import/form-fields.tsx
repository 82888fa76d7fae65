import { t, type Text } from "../../common/text";
import { DECIMAL_MARKS, ENCODINGS, SEPARATORS, type Form, type Question } from "../../importing/form";
import { useLanguage } from "../context";
import { LabeledSelect } from "./select";

const LABELS: Record<keyof Form, Text> = {
  worksheet: t("Worksheet", "Planilha"),
  encoding: t("Encoding", "Codificação"),
  separator: t("Separator", "Separador"),
  decimal: t("Decimal mark", "Marca decimal"),
  firstLine: t("First line of data", "Primeira linha de dados"),
  lastLine: t("Last line of data", "Última linha de dados"),
};

const ANSWERS: Partial<Record<keyof Form, Readonly<Record<string, Text>>>> = {
  separator: SEPARATORS,
  decimal: DECIMAL_MARKS,
};

interface Props {
  readonly form: Form;
  readonly onChange: (change: Form) => void;
}

function Setting({ form, onChange, setting, answers }: Props & { setting: keyof Form; answers: readonly string[] }) {
  const { language, say } = useLanguage();
  return (
    <LabeledSelect
      label={say(LABELS[setting])}
      value={form[setting]?.toString()}
      options={answers.map((answer) => [answer, ANSWERS[setting]?.[answer]?.[language] ?? answer])}
      onChange={(answer) => onChange({ [setting]: answer })}
    />
  );
}

export function Answer({ question, onChange }: Pick<Props, "onChange"> & { question: Question }) {
  return (
    <div className="filters">
      <Setting form={{}} setting={question.setting} answers={question.answers} onChange={onChange} />
    </div>
  );
}

/** How the file was read, for the user to overrule. Only a workbook has `worksheets`. */
export function FormFields({ worksheets, ...props }: Props & { worksheets?: readonly string[] }) {
  const { say } = useLanguage();
  const { form, onChange } = props;
  const setLine = (setting: "firstLine" | "lastLine", text: string) => {
    const line = text === "" ? undefined : Math.round(Number(text));
    if (line !== form[setting]) onChange({ [setting]: line });
  };
  return (
    <div className="filters">
      {worksheets && <Setting {...props} setting="worksheet" answers={worksheets} />}
      {!worksheets && <Setting {...props} setting="encoding" answers={ENCODINGS} />}
      {!worksheets && <Setting {...props} setting="separator" answers={Object.keys(SEPARATORS)} />}
      {(["firstLine", "lastLine"] as const).map((setting) => (
        <label key={`${setting} ${form[setting]}`}>
          {say(LABELS[setting])}
          <span className="box">
            <input
              type="number"
              min={1}
              defaultValue={form[setting]}
              onBlur={(event) => setLine(setting, event.target.value)}
              onKeyDown={(event) => event.key === "Enter" && event.currentTarget.blur()}
            />
          </span>
        </label>
      ))}
      <Setting {...props} setting="decimal" answers={Object.keys(DECIMAL_MARKS)} />
    </div>
  );
}
