import { codeOf } from "../../common/check";
import { t } from "../../common/text";
import { BEARING_CHECKS } from "../../core/bearings/checks";
import { heading, list, pick, step } from "../parts";
import { bearing } from "./inputs";
import { CATALOG, entry, entryOf } from "./steps";

export const ofRankedEdition = (name: string) => `${name}&"@"&${pick("ranked", "edition")}`;

const WARNING_WORDS = Object.fromEntries(
  Object.entries(BEARING_CHECKS).map(([name, check]) => [codeOf(name, check), [check.label.pt.toLowerCase()]]),
);

/** The bearings of `series` that pass BEARING_SELECT on these arguments, and the first of them as `entry`. */
export const ranking = (args: string) => [
  heading(t("Search", "Busca")),
  step(
    "searched",
    "",
    t("Part of the catalog searched", "Parte do catálogo pesquisada"),
    "",
    entryOf("series"),
    CATALOG,
  ),
  list({
    name: "ranked",
    label: t("Bearings that pass, the most compact first", "Rolamentos que atendem, do mais compacto ao maior"),
    call: `BEARING_SELECT(${args})`,
    room: 50,
    shows: {
      rows: 6,
      columns: {
        designation: bearing.label("bearing"),
        bore: { heading: "d", digits: 0 },
        outer: { heading: "D", digits: 0 },
        width: "B",
        c: "C",
        load: "P",
        life: "L₁₀h",
        static_safety: "s₀",
        warnings: { heading: t("Warnings", "Avisos"), span: 4, words: WARNING_WORDS },
      },
    },
    none: t(
      "No bearing of that series and bore passes. Check them, or widen the search.",
      "Nenhum rolamento dessa série e furo atende. Confira-os ou amplie a busca.",
    ),
  }),
  heading(t("The first choice", "A primeira escolha")),
  step("choice", "", t("Bearing chosen", "Rolamento escolhido"), "", pick("ranked", "designation"), CATALOG),
  entry(ofRankedEdition("choice")),
];
