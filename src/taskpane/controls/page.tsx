import { useEffect, useRef, type ReactNode } from "react";
import { t } from "../../common/text";
import { useLanguage } from "../context";
import { Icon } from "./icon";
import { Loading } from "./loading";

interface Props {
  /** The page that has been opened from the list, if any. */
  readonly page?: { readonly title: string; readonly content: ReactNode };
  readonly onBack: () => void;
  readonly children: ReactNode;
}

/** A list, or a page opened from it. The list keeps its state meanwhile, and gets the focus back where it was. */
export function ListOrPage({ page, onBack, children }: Props) {
  const { say } = useLanguage();
  const heading = useRef<HTMLHeadingElement>(null);
  const opener = useRef<HTMLElement>();
  const isOpen = page !== undefined;
  useEffect(() => (isOpen ? heading : opener).current?.focus(), [isOpen]);
  const back = say(t("Back", "Voltar"));

  return (
    <>
      <div className="view" hidden={isOpen} onFocus={(event) => (opener.current = event.target)}>
        {children}
      </div>
      {page && (
        <div className="view">
          <div className="bar titled">
            <button type="button" className="subtle square" aria-label={back} title={back} onClick={onBack}>
              <Icon name="back" />
            </button>
            <h2 ref={heading} tabIndex={-1}>
              {page.title}
            </h2>
          </div>
          <Loading>{page.content}</Loading>
        </div>
      )}
    </>
  );
}
