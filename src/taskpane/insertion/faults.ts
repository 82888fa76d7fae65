import { Refusal } from "../../common/refusal";
import { t, type Text } from "../../common/text";
import { WorkbookFault } from "../../workbook/workbook";

const REASONS = {
  protected: t(
    "The sheet or the workbook is protected. Unprotect it, and try again.",
    "A planilha ou a pasta de trabalho está protegida. Desproteja-a e tente de novo.",
  ),
  editing: t(
    "A cell is being edited. Press Enter or Esc in it, and try again.",
    "Há uma célula em edição. Tecle Enter ou Esc nela e tente de novo.",
  ),
};

/** Why some work on the workbook failed, in plain words. */
export function faultText(thrown: unknown): Text {
  if (thrown instanceof Refusal) return thrown.reason;
  if (thrown instanceof WorkbookFault && thrown.reason !== "failed") return REASONS[thrown.reason];
  const detail = thrown instanceof Error ? thrown.message : String(thrown);
  return t(`That did not work; try again. (${detail})`, `Não deu certo; tente de novo. (${detail})`);
}
