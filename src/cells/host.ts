import { Refusal } from "../common/refusal";
import type { Language } from "../common/text";
import type { Declaration } from "./declaration";
import { messageOf } from "./message";

/** The two errors to which Excel attaches a message. */
export type ErrorCode = "#VALUE!" | "#N/A";

/** What differs between the spreadsheets that call us. */
export interface Host<E> {
  readonly language: Language;
  readonly sendsEmptyAsZero?: boolean;
  error(code: ErrorCode, message: string): E;
}

/** Whether Excel, by its `Office.context.platform`, gives a function 0 for an empty cell. */
export const isDesktop = (platform: unknown): boolean => platform === "PC" || platform === "Mac";

export interface Call<E> {
  readonly declaration: Declaration;
  readonly args: readonly unknown[];
  readonly host: Host<E>;
}

/** The host's error for a refusal. One raised while an argument was being read is about that argument. */
export function errorFor<E>(thrown: unknown, { declaration, args, host }: Call<E>, beingRead?: string): E {
  if (!(thrown instanceof Refusal)) throw thrown;
  const refusal = beingRead === undefined ? thrown : new Refusal(thrown.kind, thrown.reason, [beingRead]);
  const code = refusal.kind === "impossible" ? "#VALUE!" : "#N/A";
  return host.error(code, messageOf(refusal, declaration, args, host.language));
}

/** An error in a result, for callers that have no error type of their own. */
export class CellError {
  constructor(
    readonly code: ErrorCode,
    readonly message: string,
  ) {}
}

export function plainHost(language: Language, sendsEmptyAsZero = false): Host<CellError> {
  return { language, sendsEmptyAsZero, error: (code, message) => new CellError(code, message) };
}
