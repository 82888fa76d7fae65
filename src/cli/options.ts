import { InvalidArgumentError, Option } from "commander";
import { languageOf, type Language } from "../common/text";

/** `--lang`, which a command's action receives as a `Language` named `lang`. */
export function languageOption(description: string): Option {
  return new Option("--lang <language>", `${description}: en or pt-BR`).default("en").argParser((tag): Language => {
    if (!/^(en|pt)(-[a-z]{2})?$/i.test(tag)) throw new InvalidArgumentError("Give en or pt-BR.");
    return languageOf(tag);
  });
}
