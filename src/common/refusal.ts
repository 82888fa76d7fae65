import type { Text } from "./text";

/**
 * Why a calculation has no answer. It is no `Error`: selections drop candidates by the hundred, and a stack trace for
 * each would cost more than the search.
 */
export class Refusal {
  constructor(
    readonly kind: "impossible" | "uncovered",
    /** What is wrong and what is accepted. It follows "speed is 0 rpm: ", so it starts in lower case. */
    readonly reason: Text,
    /** The inputs at fault. The cell layer quotes those that the called function has, with their values. */
    readonly inputs: readonly string[],
  ) {}
}

/** An input that cannot be read or cannot exist: `#VALUE!` in a cell. */
export function impossible(reason: Text, ...inputs: string[]): Refusal {
  return new Refusal("impossible", reason, inputs);
}

/** A sound input that the method or its table does not cover: `#N/A` in a cell. */
export function uncovered(reason: Text, ...inputs: string[]): Refusal {
  return new Refusal("uncovered", reason, inputs);
}

/** The result of a calculation, or its refusal. Any other exception is a fault of ours, and passes through. */
export function attempt<T>(calculate: () => T): T | Refusal {
  try {
    return calculate();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}

/** The result of a calculation, or nothing where its method does not cover the input. */
export function ifCovered<T>(calculate: () => T): T | undefined {
  const result = attempt(calculate);
  if (!(result instanceof Refusal)) return result;
  if (result.kind === "impossible") throw result;
  return undefined;
}

/** Calculates, laying any refusal at the door of these inputs. */
export function blaming<T>(inputs: readonly string[], calculate: () => T): T {
  const result = attempt(calculate);
  if (result instanceof Refusal) throw new Refusal(result.kind, result.reason, inputs);
  return result;
}
