import { choice, field, label, listFunction, options, quantity, valueFunction } from "../../cells";
import { uncovered } from "../../common/refusal";
import { snakeCase } from "../../common/spelling";
import { t } from "../../common/text";
import { meanDiameter } from "../../core/bearings/bearing";
import { bearingsIn } from "../../core/bearings/catalog";
import { lifeConditions } from "../../core/bearings/analysis";
import { axialFraction } from "../../core/bearings/limits";
import { checkLoaded, factored } from "../../core/bearings/loads";
import { selectBearings } from "../../core/bearings/selection";
import { listed } from "../../core/table";
import { maxRows } from "../common-arguments";
import {
  ISO_AND_SKF,
  LIFE_OPTIONS,
  LOAD_OPTIONS,
  PROPERTIES,
  axial,
  minLife,
  minStaticSafety,
  radial,
  speed,
} from "./arguments";
import { bearing, series, seriesFilter } from "./designations";
import { CHECK_FIELDS, NAME_FIELDS, propertyFields } from "./fields";
import { LOAD_VALIDITY } from "./loads";
import { ownCatalog } from "./own-catalog";

const CATALOGS = {
  validity: t(
    "classic: 572 bearings with bores of 10 to 150 mm. skf2018: 1068 bearings with bores of 6 to 200 mm.",
    "classic: 572 rolamentos com furos de 10 a 150 mm. skf2018: 1068 rolamentos com furos de 6 a 200 mm.",
  ),
  source: t(
    "skf2018: SKF, Rolling bearings (2018). classic: FEI, Elementos de Máquinas II, completed from makers' catalogs",
    "skf2018: SKF, Rolling bearings (2018). classic: FEI, Elementos de Máquinas II, completado com catálogos de fabricantes",
  ),
};

const OTHER_DATA = {
  designation: "designação",
  edition: "edição",
  series: "série",
  source: "fonte",
  meanDiameter: "diâmetro médio",
  axialFraction: "fração axial",
  x0: "x0",
  speedBound: "teto de rotação",
};
type Datum = keyof typeof PROPERTIES | keyof typeof OTHER_DATA;

const DERIVED = { meanDiameter, axialFraction };
const isDerived = (datum: Datum) => datum === "meanDiameter" || datum === "axialFraction";

/** Each datum's key, with its Portuguese name. */
const DATA = [
  ...Object.entries(PROPERTIES).map(([key, { label }]) => [key, label.ptName]),
  ...Object.entries(OTHER_DATA),
] as [Datum, string][];

const property = choice(
  label("propriedade", "What to look up", "O que consultar"),
  Object.fromEntries(DATA.map(([key, portuguese]) => [snakeCase(key), portuguese === key ? [] : [portuguese]])),
).map((word) => listed(DATA.find(([key]) => snakeCase(key) === word))[0]);

export const bearingData = valueFunction({
  ...CATALOGS,
  name: "BEARING_DATA",
  summary: t(
    "A size, rating or factor of a catalog bearing.",
    "Uma dimensão, capacidade ou fator de um rolamento de catálogo.",
  ),
  keywords: "dimensions table medidas dimensões tabela",
  notes: t(
    "Sizes are in mm, ratings in N, speeds in rpm and mass in kg. Ask for bore and outer, since d and D differ only by case. axial_fraction is the share of C₀ that a deep groove bearing takes as axial load. A bearing without max_speed may have a speed_bound, the limit of the next smaller one, past which it fails. The bore is 5 times the last two digits, but 00, 01, 02 and 03 mean 10, 12, 15 and 17 mm; for NK the first number is the shaft diameter.",
    "Dimensões em mm, capacidades em N, rotações em rpm e massa em kg. Peça furo e diâmetro externo, pois d e D só diferem na caixa. fração axial é a parcela de C₀ que um rolamento rígido suporta como carga axial. Um rolamento sem rotação_máx pode ter um teto de rotação, o limite do tamanho anterior, acima do qual é reprovado. O furo é 5 vezes os dois últimos dígitos, mas 00, 01, 02 e 03 indicam 10, 12, 15 e 17 mm; nos NK o primeiro número é o diâmetro do eixo.",
  ),
  args: { bearing, property },
  example: ["6308", "c"],
  unit: "",
  compute: ({ bearing, property }) => {
    const value = isDerived(property) ? DERIVED[property](bearing) : bearing[property];
    if (value !== undefined) return value;
    throw uncovered(
      t(
        "the catalog has no such figure for this bearing; see those it has with BEARING_CATALOG, or BEARING_FACTORS for e, X and Y.",
        "o catálogo não tem esse dado para este rolamento; veja os disponíveis com BEARING_CATALOG, ou BEARING_FACTORS para e, X e Y.",
      ),
      "bearing",
      "property",
    );
  },
});

export const bearingCatalog = listFunction({
  ...CATALOGS,
  name: "BEARING_CATALOG",
  summary: t(
    "The catalog's bearings of some series or of one bore.",
    "Os rolamentos do catálogo de algumas séries ou de um furo.",
  ),
  keywords: "list table lista tabela",
  notes: t(
    `Separate series and types by commas or semicolons. One "@skf2018" at the end holds for all of them.`,
    `Separe séries e tipos por vírgula ou ponto e vírgula. Um único "@skf2018" no final vale para todos.`,
  ),
  args: { series: series.default("all"), bore: PROPERTIES.bore },
  example: ["deep groove", 40],
  compute: ({ series, bore }) => bearingsIn(seriesFilter(series, "all"), bore),
  columns: {
    ...NAME_FIELDS,
    type: CHECK_FIELDS.type,
    series: field("", "Series", "Série"),
    ...propertyFields("bore", "outer", "width", "c", "c0", "pu", "f0", "e", "x", "y1", "y", "y0", "maxSpeed", "mass"),
  },
});

export const bearingSelect = listFunction({
  name: "BEARING_SELECT",
  summary: t(
    "Bearings that give a life, the most compact first.",
    "Rolamentos que atingem uma vida, do mais compacto ao maior.",
  ),
  keywords: "choose size selecionar escolher dimensionar mancal",
  validity: LOAD_VALIDITY,
  source: ISO_AND_SKF,
  notes: t(
    "Each row passes BEARING_CHECK with its own e and Y. Rows go by outside diameter, width, bore and then the larger C. Your own catalog may be the result of BEARING_CATALOG, pasted and edited; under a header such as c_kn, bare numbers are kN.",
    "Cada linha passa em BEARING_CHECK com seus próprios e e Y. A ordem é por diâmetro externo, largura, furo e depois o maior C. Seu catálogo pode ser o resultado de BEARING_CATALOG, colado e editado; sob um título como c_kn, números sem unidade são kN.",
  ),
  args: {
    radial,
    axial,
    speed,
    minLife,
    series: series
      .as(
        label(
          "série",
          `Series or types; such as "62, 63@skf2018", and if omitted, deep groove, or all of your own catalog`,
          `Séries ou tipos; como "62; 63@skf2018" e, se omitida, rígidos de esferas, ou todo o seu catálogo`,
        ),
      )
      .optional(),
    bore: PROPERTIES.bore,
    catalog: ownCatalog,
    options: options({
      ...LOAD_OPTIONS,
      ...LIFE_OPTIONS,
      minStaticSafety,
      minBore: quantity("length", label("furo_mín", "Smallest bore", "Menor furo")).optional(),
      maxOuter: quantity(
        "length",
        label("diâmetro_externo_máx", "Largest outside diameter", "Maior diâmetro externo"),
      ).optional(),
      maxWidth: quantity(
        "length",
        label("largura_máx", "Largest width of one bearing", "Maior largura de um rolamento"),
      ).optional(),
      maxRows,
    }),
  },
  example: [5250, 0, 1000, 25000, "deep groove", 50],
  compute: (search) => {
    const { speed, minLife, series, bore, catalog, options } = search;
    checkLoaded(search);
    const filter = seriesFilter(series, catalog ? "all" : "deep_groove", catalog);
    const service = { ...factored(search, options.serviceFactor), ...lifeConditions(options), speed, minLife, options };
    return selectBearings(bearingsIn(filter, bore, catalog), service, options);
  },
  columns: {
    ...NAME_FIELDS,
    ...propertyFields("bore", "outer", "width", "c"),
    load: CHECK_FIELDS.load,
    life: CHECK_FIELDS.life,
    staticSafety: CHECK_FIELDS.staticSafety,
    warnings: field("", "Warning codes of its check", "Códigos de aviso da sua verificação"),
  },
});
