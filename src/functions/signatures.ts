import type { Declaration } from "../cells";
import { describeParameter } from "../cells/help";
import { nameOf } from "../cells/message";
import { BASE_URL, helpPath } from "../common/site";
import type { Language } from "../common/text";
import { FUNCTIONS } from "./registry";

/** The longest description of a parameter that Microsoft's schema allows. */
const LONGEST_DESCRIPTION = 512;

/** Precedes each parameter's name, which may be a reserved word such as `class`. The build takes it off again. */
export const NAME_GUARD = "_";

/** The registry as annotated TypeScript, which is what Microsoft's metadata generator reads. */
export function signatures(language: Language): string {
  return FUNCTIONS.map((declaration) => signature(declaration, language)).join("\n");
}

function signature({ name, summary, parameters }: Declaration, language: Language): string {
  const described = parameters.map((named) => ({
    name: NAME_GUARD + nameOf(named)[language],
    mark: named.parameter.isOptional ? "?" : "",
    description: shortened(describeParameter(named.parameter, language)),
  }));
  return [
    "/**",
    ` * ${summary[language]}`,
    ` * @customfunction ${name} ${name}`,
    ` * @helpurl ${BASE_URL}/${helpPath(name, language)}`,
    ...described.map((parameter) => ` * @param ${parameter.name} ${parameter.description}`),
    " */",
    `function ${name}(${described.map(({ name, mark }) => `${name}${mark}: any[][]`).join(", ")}): any[][] {}`,
  ].join("\n");
}

function shortened(description: string): string {
  if (description.length <= LONGEST_DESCRIPTION) return description;
  return `${description.slice(0, description.lastIndexOf(", ", LONGEST_DESCRIPTION - 3))}, …`;
}
