import type { Declaration } from "../../cells";
import { t } from "../../common/text";
import type { Family } from "../../functions/family";
import { useLanguage } from "../context";
import { Notice } from "../controls/notice";
import { Equation } from "./equation";

export interface Subject {
  readonly declaration: Declaration;
  readonly family: Family;
}

/** What is to be read before a function is used. */
export function Introduction({ declaration: { summary, equation }, family: { notice } }: Subject) {
  const { say } = useLanguage();
  return (
    <>
      <p>{say(summary)}</p>
      {equation && <Equation tex={equation} />}
      {notice && <Notice tone="warning">{say(notice)}</Notice>}
    </>
  );
}

export function Method({ declaration: { validity, notes, source }, family }: Subject) {
  const { say } = useLanguage();
  const facts = [
    [t("Range", "Validade"), validity],
    [t("Notes", "Notas"), notes],
    [t("Source", "Fonte"), source],
    [family.title, family.introduction],
  ] as const;
  return (
    <dl className="facts">
      {facts.map(
        ([term, text]) =>
          text && (
            <div key={term.en}>
              <dt>{say(term)}</dt>
              <dd>{say(text)}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
