import type { Declaration } from "../cells";
import { evaluate } from "../cells/evaluate";
import { isDesktop, type Host } from "../cells/host";
import { languageOf } from "../common/text";
import { chosenLanguage } from "./language";
import { FUNCTIONS } from "./registry";

// `Office.context` and `CustomFunctions.Error` do not exist yet while this script loads, so both are looked up late.
const context = () => (typeof Office === "undefined" ? undefined : Office.context);

const excel: Host<CustomFunctions.Error> = {
  get language() {
    return chosenLanguage() ?? languageOf(context()?.displayLanguage);
  },
  get sendsEmptyAsZero() {
    return isDesktop(context()?.platform);
  },
  error(code, message) {
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
  },
};

/** The runtime appends its own object to the arguments. With stale metadata it stands where a new argument is expected. */
function isInvocation(argument: unknown): boolean {
  return typeof argument === "object" && argument !== null && !Array.isArray(argument) && !("type" in argument);
}

function implementationOf(declaration: Declaration) {
  return (...args: unknown[]) => {
    if (args.length <= declaration.parameters.length && isInvocation(args.at(-1))) args.pop();
    const rows = evaluate(declaration, args, excel);
    // Excel is documented to show an error's message only when it is thrown.
    const only = rows.length === 1 && rows[0]?.length === 1 ? rows[0][0] : undefined;
    if (typeof only === "object") throw only;
    return rows;
  };
}

for (const declaration of FUNCTIONS) CustomFunctions.associate(declaration.name, implementationOf(declaration));
