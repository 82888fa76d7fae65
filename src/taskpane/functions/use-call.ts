import { useEffect, useMemo, useState } from "react";
import type { Declaration } from "../../cells";
import { attempt, Refusal } from "../../common/refusal";
import type { Text } from "../../common/text";
import type { Workbook } from "../../workbook/workbook";
import { useLanguage } from "../context";
import { faultText } from "../insertion/faults";
import { Call } from "./call";
import type { Typed } from "./form";
import { readReferences, referencesIn, type References } from "./references";

/**
 * The call that a form stands for, or why there is none; neither while its cells are being read. They are read again
 * when a reference changes, and on `refresh`.
 */
export function useCall(
  workbook: Workbook,
  declaration: Declaration,
  typed: Typed,
): { call?: Call; fault?: Text; refresh(): void } {
  const { language } = useLanguage();
  const [round, setRound] = useState(0);
  const [read, setRead] = useState<{ wanted: string; references?: References; fault?: Text }>();
  const texts = referencesIn(typed);
  const wanted = texts.join("\n");

  useEffect(() => {
    if (texts.length === 0) return;
    let isCurrent = true;
    readReferences(workbook, texts).then(
      (references) => isCurrent && setRead({ wanted, references }),
      (thrown: unknown) => isCurrent && setRead({ wanted, fault: faultText(thrown) }),
    );
    return () => void (isCurrent = false);
  }, [workbook, wanted, round]);

  const state = useMemo(() => {
    const cells =
      wanted === "" ? { references: new Map(), fault: undefined } : read?.wanted === wanted ? read : undefined;
    const references = cells?.references;
    if (!references) return { fault: cells?.fault };
    const call = attempt(() => new Call(declaration, typed, references, language, workbook.sendsEmptyAsZero));
    return call instanceof Refusal ? { fault: call.reason } : { call };
  }, [declaration, typed, read, wanted, language]);

  return { ...state, refresh: () => setRound(round + 1) };
}
