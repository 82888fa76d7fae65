import type { Text } from "../../common/text";
import { useLanguage } from "../context";
import { Icon } from "./icon";

interface Props {
  readonly label: Text;
  readonly query: string;
  readonly onChange: (query: string) => void;
}

export function SearchBox({ label, query, onChange }: Props) {
  const { say } = useLanguage();
  return (
    <div className="box">
      <Icon name="search" />
      <input
        type="search"
        aria-label={say(label)}
        placeholder={say(label)}
        value={query}
        maxLength={100}
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}
