import { useState, type KeyboardEvent, type ReactNode } from "react";
import type { Text } from "../../common/text";
import { useLanguage } from "../context";
import { Icon, type IconName } from "./icon";
import { Loading } from "./loading";

export interface Tab {
  readonly id: IconName;
  readonly title: Text;
  readonly content: ReactNode;
}

/** A tab's content is made when it is first chosen, and then kept, so that nothing typed in it is lost. */
export function Tabs({ tabs }: { tabs: readonly Tab[] }) {
  const { say } = useLanguage();
  const [current, setCurrent] = useState(0);
  const [visited, setVisited] = useState<ReadonlySet<number>>(new Set([0]));

  function choose(index: number): void {
    setCurrent(index);
    setVisited(new Set(visited).add(index));
  }

  function moveByKey(event: KeyboardEvent): void {
    const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    choose(index);
    event.currentTarget.querySelectorAll("button")[index]?.focus();
  }

  return (
    <>
      <div role="tablist" onKeyDown={moveByKey}>
        {tabs.map(({ id, title }, index) => (
          <button
            key={id}
            type="button"
            role="tab"
            id={`${id}-tab`}
            aria-controls={`${id}-panel`}
            aria-selected={index === current}
            tabIndex={index === current ? 0 : -1}
            onClick={() => choose(index)}
          >
            <Icon name={id} />
            {say(title)}
          </button>
        ))}
      </div>
      {tabs.map(({ id, content }, index) => (
        <div
          key={id}
          role="tabpanel"
          className="view"
          id={`${id}-panel`}
          aria-labelledby={`${id}-tab`}
          hidden={index !== current}
        >
          {visited.has(index) && <Loading>{content}</Loading>}
        </div>
      ))}
    </>
  );
}
