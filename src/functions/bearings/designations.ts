// Arguments that name a bearing or a series, each perhaps with "@edition".
import { CellParameter, designation, label, quantity, vocabulary } from "../../cells";
import type { CellValue } from "../../cells/cell";
import { hasUnit } from "../../cells/measure";
import { houseUnit } from "../../cells/part";
import { impossible } from "../../common/refusal";
import { didYouMean, fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { meanDiameter, type Bearing, type BearingType, type Edition } from "../../core/bearings/bearing";
import { TYPES } from "../../core/bearings/tables";
import {
  bearingDesignations,
  findBearing,
  isBaseDesignation,
  lookUpBearing,
  seriesNames,
} from "../../core/bearings/catalog";
import type { SeriesFilter } from "../../core/bearings/catalog";
import { listed } from "../../core/table";

export const EDITION_WORDS = { classic: ["clássico", "course", "curso"], skf2018: [] };

export const TYPE_WORDS = {
  deep_groove: ["rígido de esferas", "rígido"],
  angular: ["contato angular", "angular contact"],
  double_row: ["duas carreiras"],
  self_aligning: ["autocompensador de esferas"],
  cylindrical: ["rolos cilíndricos", "cilíndrico"],
  needle: ["agulhas", "agulha"],
  tapered: ["rolos cônicos", "cônico"],
  spherical: ["autocompensador de rolos"],
  thrust_ball: ["axial de esferas"],
};

const editions = vocabulary(EDITION_WORDS);
const types = vocabulary({ all: ["todos"], ...TYPE_WORDS });
const custom = vocabulary({ custom: ["personalizado"] });

/** Real ratings are multiples of 50, so 61800 is a force although a bearing has that name. No rating on file is one of these. */
const isLikeARating = (figure: number) => figure % 50 === 0 && ![6000, 6200, 6300].includes(figure);

function splitEdition(text: string): [name: string, edition: Edition] {
  const at = text.indexOf("@");
  if (at < 0) return [text, "classic"];
  const edition = editions.find(text.slice(at + 1));
  if (edition) return [text.slice(0, at), edition];
  const accepted = editions.accepts();
  throw impossible(t(en`after "@", give ${accepted}.`, pt`depois de "@", informe ${accepted}.`));
}

const catalogBearing = (text: string) => findBearing(...splitEdition(text));
const isCustom = (text: string) => custom.find(splitEdition(text)[0]) !== undefined;
const catalogOrCustom = (text: string) => (isCustom(text) ? "custom" : catalogBearing(text));

export const bearing = designation(
  label(
    "rolamento",
    `Bearing; its designation, such as "6308" or "6308@skf2018"`,
    `Rolamento; sua designação, como "6308" ou "6308@skf2018"`,
  ),
  {
    find: catalogBearing,
    accepts: t(`a designation such as "6308"`, `uma designação como "6308"`),
    suggestions: bearingDesignations,
  },
);

export const bearingOrCustom = designation(
  label(
    "rolamento",
    `Bearing; a designation such as "6308@skf2018", or "custom", with its properties as options`,
    `Rolamento; uma designação como "6308@skf2018", ou "personalizado", com as propriedades nas opções`,
  ),
  { find: catalogOrCustom, accepts: bearing.reader.accepts(), suggestions: bearingDesignations },
);

/** A figure, or text that names a bearing. Text without a unit is never a figure here. */
function figureOrBearing<T>(figure: CellParameter<number>, find: (text: string) => T): CellParameter<number | T> {
  function read(cell: CellValue): number | T {
    if (typeof cell === "string") return namesBearing(cell.trim()) ? find(cell.trim()) : figure.read(cell);
    if (typeof cell === "number" && !isLikeARating(cell) && Number.isInteger(cell) && isBaseDesignation(String(cell))) {
      const asFigure = `${cell} ${houseUnit(figure.reader)}`;
      throw impossible(
        t(
          `this number is also a bearing; write "${cell}" as text for the bearing, or "${asFigure}".`,
          `este número também é um rolamento; escreva "${cell}" como texto para o rolamento, ou "${asFigure}".`,
        ),
      );
    }
    return figure.read(cell);
  }
  const accepts = () => {
    const [number, name] = [figure.reader.accepts(), bearing.reader.accepts()];
    return t(en`${number}, or ${name}`, pt`${number}, ou ${name}`);
  };
  return new CellParameter(figure.label, {
    read,
    accepts,
    quantity: figure.reader.quantity,
    suggestions: bearingDesignations,
  });
}

function namesBearing(text: string): boolean {
  if (!hasUnit(text)) return true;
  // A tapered bore (K) or a brass cage (M) after a bearing's number is a suffix, not kelvins or meters.
  const [, digits] = /^(\d+)\s*[KM]$/.exec(text) ?? [];
  return digits === undefined ? lookUpBearing(text, "classic") !== undefined : isBaseDesignation(digits);
}

const dynamicRating = quantity(
  "force",
  label(
    "capacidade",
    `Dynamic load rating C, or a designation as text, such as "6308"`,
    `Capacidade de carga dinâmica C, ou uma designação como texto, como "6308"`,
  ),
);

export const rating = figureOrBearing(dynamicRating, catalogBearing);
export const ratingOrCustom = figureOrBearing(dynamicRating, catalogOrCustom);

export const diameter = figureOrBearing(
  quantity(
    "length",
    label(
      "diâmetro",
      "Mean diameter (d + D)/2, or a designation as text",
      "Diâmetro médio (d + D)/2, ou uma designação como texto",
    ),
  ),
  (text) => listed(meanDiameter(catalogBearing(text))),
);

export const series = designation(
  label(
    "série",
    `Series or types, such as "62, 63@skf2018", "tapered" or "all"`,
    `Séries ou tipos, como "62; 63@skf2018", "cônico" ou "todos"`,
  ),
  {
    find: (text) => {
      const [list, edition] = splitEdition(text);
      return { edition, names: list.split(/[,;]/).flatMap((name) => (fold(name) === "" ? [] : name.trim())) };
    },
    accepts: t("series names or type words", "nomes de séries ou de tipos"),
    suggestions: () => ["all", ...TYPES, ...seriesNames()],
  },
);

/** What a `series` argument asks for. `usual` stands in when it names nothing; `own` may have series of its own. */
export function seriesFilter(
  asked: { readonly edition: Edition; readonly names: readonly string[] } | undefined,
  usual: BearingType | "all",
  own: readonly Bearing[] = [],
): SeriesFilter {
  const names = asked?.names.length ? asked.names : [usual];
  const words = names.flatMap((name) => types.find(name) ?? []);
  const others = names.filter((name) => !types.find(name));
  const known =
    others.length > 0 ? new Set([...seriesNames(), ...own.map((row) => row.series ?? "")].map(fold)) : undefined;
  const unknown = others.find((name) => !known?.has(fold(name)));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, Object.entries(TYPE_WORDS).flat(2));
    throw impossible(
      t(
        en`"${unknown}" is no series or type; give a series such as 62 or NU2, or ${types.accepts()}.${hint}`,
        pt`"${unknown}" não é série nem tipo; informe uma série como 62 ou NU2, ou ${types.accepts()}.${hint}`,
      ),
      "series",
    );
  }
  const wanted = words.filter((word) => word !== "all");
  return {
    edition: asked?.edition ?? "classic",
    isAll: words.includes("all"),
    types: wanted,
    series: others.map(fold),
  };
}
