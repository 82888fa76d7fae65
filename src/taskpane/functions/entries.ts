import { CellParameter, type Declaration } from "../../cells";
import type { Parameter } from "../../cells/parameter";
import { same } from "../../common/text";
import type { Family } from "../../functions/family";
import { FAMILIES } from "../../functions/registry";
import type { Entry } from "../controls/directory";

function wordsOfParameter(parameter: Parameter) {
  const choices = parameter instanceof CellParameter ? Object.entries(parameter.reader.words?.() ?? {}).flat(2) : [];
  return [parameter.label.help, ...choices];
}

export const FUNCTION_ENTRIES: readonly Entry<{ declaration: Declaration; family: Family }>[] = FAMILIES.flatMap(
  (family) =>
    family.functions.map((declaration) => {
      const { name, summary, keywords, source, notes, parameters } = declaration;
      return {
        item: { declaration, family },
        family,
        title: same(name),
        caption: summary,
        words: () => ({
          name: [name],
          purpose: [summary, keywords],
          details: [source, notes, ...parameters.flatMap(({ parameter }) => wordsOfParameter(parameter))],
        }),
      };
    }),
);
