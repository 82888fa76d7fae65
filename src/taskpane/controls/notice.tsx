import type { ReactNode } from "react";
import { Icon } from "./icon";

export type Tone = "success" | "warning" | "error";

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }) {
  return (
    <div className={`notice ${tone}`}>
      <Icon name={tone} />
      <div>{children}</div>
    </div>
  );
}
