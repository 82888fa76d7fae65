// Flanged linear ball bushings on a hardened shaft. Lengths in mm, forces in N. Source: THK General Catalog; OBR's sizes.
import { lazy } from "../../common/lazy";
import { impossible, uncovered } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { atLeast } from "../../common/tolerance";
import { ratingLife } from "../bearings/life";
import { listed } from "../table";
import * as tables from "./tables";

const catalog = lazy(() =>
  tables.linearBushings().map((row) => ({
    designation: row.designation,
    shaftDiameter: row.shaft_diameter_mm,
    outsideDiameter: row.outside_diameter_mm,
    length: row.length_mm,
    flangeDiameter: row.flange_diameter_mm,
    flangeThickness: row.flange_thickness_mm,
    boltCircle: row.bolt_circle_mm,
    flangeSquare: row.flange_square_mm,
    holeDiameter: row.hole_diameter_mm,
    ballRows: row.ball_rows,
    dynamicRating: row.dynamic_rating_N,
    staticRating: row.static_rating_N,
    mass: row.mass_g / 1000,
  })),
);

export const bushingDesignations = (): string[] => catalog().map(({ designation }) => designation);

/** The seals' suffix, UU, may be left off. */
export function findBushing(text: string) {
  const unsealed = (name: string) => fold(name).replace(/uu$/, "");
  const wanted = unsealed(text);
  const bushing = catalog().find(({ designation }) => unsealed(designation) === wanted);
  if (bushing) return bushing;
  const names = bushingDesignations();
  throw uncovered(t(en`the catalog holds: ${names}.`, pt`o catálogo traz: ${names}.`));
}

/** fc, for bushings in close contact on one shaft, which do not share the load evenly. */
function contactFactor(bushings: number): number {
  const row = tables.contactFactor().find((candidate) => candidate.bushings === bushings);
  if (row) return row.contact_factor;
  const most = listed(tables.contactFactor().at(-1)).bushings;
  throw uncovered(
    t(en`the contact factor is listed for 1 to ${most}.`, pt`o fator de contato é tabelado de 1 a ${most}.`),
    "bushings",
  );
}

interface Loading {
  /** The radial load on one bushing. */
  readonly load: number;
  readonly serviceFactor: number;
  readonly bushings: number;
}

interface Travel {
  readonly stroke: number;
  /** A cycle is out and back. */
  readonly cyclesPerMinute: number;
}

/** The distance for which the dynamic rating is stated, 50 km, in mm. */
const RATED_TRAVEL = 50e6;

/** L = 50 km (fc C / (fw P))³, in hours. Valid on a shaft of 58 HRC or more, below 100 °C. */
export function bushingLife(dynamicRating: number, duty: Loading & Travel): number {
  const { load, serviceFactor, bushings, stroke, cyclesPerMinute } = duty;
  const travel = RATED_TRAVEL * ratingLife(contactFactor(bushings) * dynamicRating, serviceFactor * load, "ball");
  return travel / (2 * stroke * 60 * cyclesPerMinute);
}

export interface BushingSearch extends Loading, Partial<Travel> {
  readonly minShaft: number;
  readonly minStaticSafety: number;
  readonly minLife?: number;
}

/** Every bushing that is large and strong enough, smallest first. It has a life only where the travel is given. */
export function selectBushings(search: BushingSearch) {
  const { load, minShaft, minStaticSafety, minLife = 0 } = search;
  const travel = travelOf(search);
  const contact = contactFactor(search.bushings);
  const rated = catalog().map((bushing) => ({
    ...bushing,
    staticSafety: (contact * bushing.staticRating) / load,
    life: travel && bushingLife(bushing.dynamicRating, { ...search, ...travel }),
  }));
  const fitting = rated.filter(
    ({ shaftDiameter, staticSafety, life = 0 }) =>
      atLeast(shaftDiameter, minShaft) && atLeast(staticSafety, minStaticSafety) && atLeast(life, minLife),
  );
  if (fitting.length > 0) return fitting;
  const { designation, staticSafety, life } = listed(rated.at(-1));
  const lasting = life === undefined ? "" : t(en` and a life of ${life} h`, pt` e vida de ${life} h`);
  throw uncovered(
    t(
      en`no bushing fits; the largest, ${designation}, has a static safety factor of ${staticSafety}${lasting}.`,
      pt`nenhum rolamento linear atende; o maior, ${designation}, tem segurança estática de ${staticSafety}${lasting}.`,
    ),
    "load",
    ...(minShaft > 0 ? ["minShaft"] : []),
    "minStaticSafety",
    ...(minLife > 0 ? ["minLife"] : []),
  );
}

function travelOf({ stroke, cyclesPerMinute, minLife }: BushingSearch): Travel | undefined {
  if (stroke !== undefined && cyclesPerMinute !== undefined) return { stroke, cyclesPerMinute };
  if ((stroke ?? cyclesPerMinute ?? minLife) === undefined) return undefined;
  throw impossible(
    t("a life needs both; give the two together.", "a vida exige ambos; informe os dois juntos."),
    "stroke",
    "cyclesPerMinute",
  );
}
