import { useRef, useState, type DragEvent } from "react";
import { Refusal } from "../../common/refusal";
import { t } from "../../common/text";
import { Question, type Form } from "../../importing/form";
import { checkBytes } from "../../importing/limits";
import { readFile, type DataFile } from "../../importing/read-file";
import type { Workbook } from "../../workbook/workbook";
import { useLanguage } from "../context";
import { Notice } from "../controls/notice";
import { faultText } from "../insertion/faults";
import { FilePage } from "./file-page";
import { Answer, FormFields } from "./form-fields";
import { Fold } from "./preview";
import { pause } from "./writing";

const INTRODUCTION = t(
  "Choose or drop a .csv, .tsv, .txt or .xlsx file: a tensile test, a load history, a duty, a bearing catalog or any table. It is read here, and sent nowhere.",
  "Escolha ou arraste um arquivo .csv, .tsv, .txt ou .xlsx: ensaio de tração, histórico de carga, regime de trabalho, catálogo de rolamentos ou qualquer tabela. Ele é lido aqui, e não é enviado a lugar algum.",
);

interface Reading {
  readonly source: File;
  /** Tells one choice of a file from the next, be it of the same file. */
  readonly id: number;
  /** What the user has overruled. */
  readonly chosen: Form;
  readonly isBusy?: boolean;
  readonly file?: DataFile;
  readonly fault?: unknown;
}

export default function ImportTab({ workbook }: { workbook: Workbook }) {
  const { say } = useLanguage();
  const [reading, setReading] = useState<Reading>();
  const latest = useRef(0);
  const picker = useRef<HTMLInputElement>(null);

  async function read(asked: Reading): Promise<void> {
    const turn = ++latest.current;
    setReading({ ...asked, isBusy: true, fault: undefined });
    const outcome = await fileOf(asked).then(
      (file) => ({ file, fault: undefined }),
      (fault: unknown) => ({ file: undefined, fault }),
    );
    if (turn === latest.current) setReading({ ...asked, ...outcome, isBusy: false });
  }

  const open = (source: File | undefined) => source && void read({ source, id: latest.current, chosen: {} });

  function correct(change: Form): void {
    // Another worksheet or separator has other lines of data.
    const lines = change.worksheet || change.separator ? { firstLine: undefined, lastLine: undefined } : {};
    if (reading) void read({ ...reading, chosen: { ...reading.chosen, ...lines, ...change } });
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  }

  const { source, file, fault, chosen = {} } = reading ?? {};
  const isCorrected = Object.keys(chosen).length > 0;
  const top = (
    <>
      {!file && <p className="quiet">{say(INTRODUCTION)}</p>}
      <div className="actions">
        <output>{source?.name}</output>
        <button type="button" className={source ? undefined : "primary"} onClick={() => picker.current?.click()}>
          {say(t("Choose a file", "Escolher arquivo"))}
        </button>
      </div>
      {reading?.isBusy && <progress aria-label={say(t("Reading", "Lendo"))} />}
      {fault !== undefined && (
        <div role="alert">
          <Notice
            tone={fault instanceof Question ? "warning" : "error"}
          >{`${source?.name}: ${say(faultText(fault))}`}</Notice>
        </div>
      )}
      {fault instanceof Question && <Answer question={fault} onChange={correct} />}
      {(file || (isCorrected && fault instanceof Refusal)) && (
        <Fold title={say(t("How it was read", "Como foi lido"))} isOpen={isCorrected}>
          <FormFields form={{ ...chosen, ...file?.form }} worksheets={file?.worksheets} onChange={correct} />
        </Fold>
      )}
    </>
  );

  return (
    <div className="view" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          open(target.files?.[0]);
          // The same file may be chosen again, once it is mended.
          target.value = "";
        }}
      />
      {reading?.file ? (
        <FilePage key={reading.id} workbook={workbook} name={reading.source.name} file={reading.file}>
          {top}
        </FilePage>
      ) : (
        <div className="scroll importing">{top}</div>
      )}
    </div>
  );
}

async function fileOf({ source, chosen }: Reading): Promise<DataFile> {
  checkBytes(source.size);
  const bytes = new Uint8Array(await source.arrayBuffer());
  await pause();
  return readFile(bytes, chosen);
}
