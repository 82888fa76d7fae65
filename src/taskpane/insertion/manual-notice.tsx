import { useEffect, useState } from "react";
import { t } from "../../common/text";
import type { Workbook } from "../../workbook/workbook";
import { useLanguage } from "../context";
import { Notice } from "../controls/notice";

const MANUAL = t(
  "Calculation is manual: results do not follow their inputs until you press F9.",
  "O cálculo está manual: os resultados só acompanham os dados quando você tecla F9.",
);

/** Follows an insertion, where the user has turned automatic calculation off. */
export function ManualNotice({ workbook }: { workbook: Workbook }) {
  const { say } = useLanguage();
  const [isManual, setIsManual] = useState(false);
  useEffect(() => void workbook.isManual().then(setIsManual, () => undefined), [workbook]);
  return isManual && <Notice tone="warning">{say(MANUAL)}</Notice>;
}
