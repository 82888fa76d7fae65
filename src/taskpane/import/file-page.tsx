import { useMemo, useRef, useState, type ReactNode } from "react";
import { t } from "../../common/text";
import { isBlank } from "../../importing/body";
import type { DataFile } from "../../importing/read-file";
import { remarksOn } from "../../importing/remarks";
import type { Workbook } from "../../workbook/workbook";
import { useLanguage } from "../context";
import { Notice } from "../controls/notice";
import { useTask } from "../controls/use-task";
import { ALL_KINDS, type Kind } from "./kinds";
import { askedOf, importPlan } from "./plans";
import { FirstRows, OtherLines, RoleFields } from "./preview";
import { foundRoles, likelyKind, type Roles } from "./roles";
import { LabeledSelect } from "./select";
import { addInParts, pause } from "./writing";

const EXAMPLES_LEFT = t(
  "Its other shaded cells hold an example: type your own figures there.",
  "As outras células sombreadas trazem um exemplo: digite nelas os seus dados.",
);

export const sentence = (reason: string): string => reason.charAt(0).toUpperCase() + reason.slice(1);

interface Props {
  readonly workbook: Workbook;
  readonly name: string;
  readonly file: DataFile;
  /** What stands above the preview. */
  readonly children: ReactNode;
}

/** A file that has been read: what it is, what its columns are, and the button that writes it. */
export function FilePage({ workbook, name, file, children }: Props) {
  const { language, say } = useLanguage();
  const likely = useMemo(() => likelyKind(file), [file]);
  const [chosenKind, setKind] = useState<Kind>();
  const kind = chosenKind ?? likely;
  const found = useMemo(() => foundRoles(file, kind), [file, kind]);
  // Corrections hold only for the reading that they were made to.
  const [corrected, setCorrected] = useState<{ of: unknown; roles: Roles }>();
  const { roles, doubt } = corrected?.of === found ? { ...corrected, doubt: undefined } : found;
  const [typed, setTyped] = useState<Readonly<Record<string, string>>>({});
  const rows = useMemo(() => file.data.filter((row) => !isBlank(row)).length, [file]);

  const { isBusy, result, fault, run } = useTask<{ sheet?: string; kind: Kind }>();
  const [progress, setProgress] = useState<{ value: number; max: number }>();
  const canceller = useRef<AbortController>();
  const start = () =>
    run(async () => {
      const { signal } = (canceller.current = new AbortController());
      setProgress(undefined);
      await pause();
      const plan = importPlan(file, name, { kind, roles, typed }, language);
      const onProgress = (value: number, max: number) => setProgress({ value, max });
      return { sheet: await addInParts(workbook, plan, { signal, onProgress }), kind };
    });

  return (
    <>
      <div className="scroll importing">
        {children}
        <FirstRows file={file} />
        {remarksOn(file).map((remark) => (
          <Notice key={remark.en} tone="warning">
            {say(remark)}
          </Notice>
        ))}
        <LabeledSelect
          label={say(t("What it is", "O que é"))}
          value={kind.title.en}
          options={ALL_KINDS.map(({ title }) => [title.en, say(title)])}
          onChange={(title) => setKind(ALL_KINDS.find((kind) => kind.title.en === title))}
        />
        {doubt && <Notice tone="warning">{sentence(say(doubt))}</Notice>}
        {kind.parameter && (
          <RoleFields file={file} kind={kind} roles={roles} onChange={(roles) => setCorrected({ of: found, roles })} />
        )}
        {askedOf({ kind, roles }).map(({ name, label, hint, unit }) => (
          <label key={name}>
            {say(label)}
            <span className="box">
              <input
                aria-label={say(label)}
                value={typed[name] ?? ""}
                placeholder={hint && say(hint)}
                onChange={(event) => setTyped({ ...typed, [name]: event.target.value })}
              />
              {unit && <span className="unit">{unit}</span>}
            </span>
          </label>
        ))}
        <OtherLines title={t("Above the data", "Acima dos dados")} rows={file.preamble} />
        <OtherLines title={t("Below the data", "Abaixo dos dados")} rows={file.footer} />
      </div>
      <div className="dock">
        <div role="status">
          {isBusy && <progress {...progress} aria-label={say(t("Importing", "Importando"))} />}
          {fault && <Notice tone="error">{sentence(say(fault))}</Notice>}
          {result && <Outcome {...result} />}
        </div>
        <div className="actions">
          <output>{say(t(`Rows: ${rows}`, `Linhas: ${rows}`))}</output>
          {isBusy && (
            <button type="button" onClick={() => canceller.current?.abort()}>
              {say(t("Cancel", "Cancelar"))}
            </button>
          )}
          <button type="button" className="primary" aria-disabled={isBusy} onClick={start}>
            {say(t("Import", "Importar"))}
          </button>
        </div>
      </div>
    </>
  );
}

function Outcome({ sheet, kind }: { sheet?: string; kind: Kind }) {
  const { say } = useLanguage();
  if (!sheet)
    return <Notice tone="warning">{say(t("Cancelled. Nothing was added.", "Cancelado. Nada foi adicionado."))}</Notice>;
  return (
    <Notice tone="success">
      {say(t(`Added the sheet "${sheet}".`, `Planilha "${sheet}" adicionada.`))} {kind.parameter && say(EXAMPLES_LEFT)}
    </Notice>
  );
}
