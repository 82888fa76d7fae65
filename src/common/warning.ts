import type { Text } from "./text";

/** A rule of good practice that a design breaks, although it computes. */
export interface Warning<Code extends string = string> {
  readonly code: Code;
  readonly text: Text;
}

/** The warnings that apply, in the order given: warnings({ slow: speed < 5 && t("…", "…") }). */
export function warnings<Code extends string>(candidates: Record<Code, Text | false>): Warning<Code>[] {
  const applying: Warning<Code>[] = [];
  for (const code in candidates) {
    const text = candidates[code];
    if (text) applying.push({ code, text });
  }
  return applying;
}

export function hasWarning<Code extends string>(list: readonly Warning<Code>[], ...codes: NoInfer<Code>[]): boolean {
  return list.some(({ code }) => codes.includes(code));
}
