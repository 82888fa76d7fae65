// What stands in functions.js for the texts that tools/strip-help.js takes out. No source file imports this.
import { named, type Label, type PtNames } from "../cells/parameter";
import type { Text } from "../common/text";

function refuse(): never {
  throw new Error("A text for the help was read, which functions.js does not hold.");
}

/** It may be passed on, but any look into it throws. */
export const STRIPPED = new Proxy({} as Text, { get: refuse, has: refuse, ownKeys: refuse });

export const strippedLabel = (names: PtNames): Label => ({ ...named(names), help: STRIPPED });
