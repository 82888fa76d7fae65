import { en, pt, t, type Text } from "../../common/text";
import {
  ANY_SIGN,
  atLeast,
  cases,
  each,
  equals,
  heading,
  lookUp,
  measure,
  report,
  reportPasses,
  step,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";
import * as common from "./common";
import { ball, pairSketch, roller } from "./sketches";

const { LABELS, CATALOG } = common;
const SIDES = [t("Bearing A", "Rolamento A"), t("Bearing B", "Rolamento B")] as const;

interface PairKind {
  readonly type: "angular" | "tapered";
  readonly title: Text;
  readonly bearings: readonly [string, string];
  /** The axial load that a radial load induces. */
  readonly induced: string;
  readonly exponent: string;
  /** The Weibull slope, by which two lives combine. */
  readonly slope: string;
  readonly minStaticSafety: number;
}

const property = (name: string, symbol: string, label: Text, unit: string, key: string, digits: number) =>
  each(name, symbol, label, unit, common.dataOf(key), { ...CATALOG, digits });

function pairSheet({ type, title, bearings, induced, exponent, slope, minStaticSafety }: PairKind): Template {
  const sideChecks = SIDES.flatMap((side, i) => [
    atLeast(t(en`${side}: life`, pt`${side}: vida`), `hours_${i + 1}`, "min_life", "h", 0),
    atLeast(
      t(en`${side}: static safety`, pt`${side}: segurança estática`),
      `static_safety_${i + 1}`,
      minStaticSafety,
      "",
      2,
    ),
  ]);
  const whenTurning = (revolutions: string) => `IF(speed="","",${common.hoursOf(revolutions)})`;
  return {
    id: `bearing-${type}-pair`,
    title,
    purpose: t(
      "Shares the axial load between two opposed bearings, and finds the life of each and of both.",
      "Reparte a carga axial entre dois rolamentos opostos e determina a vida de cada um e do conjunto.",
    ),
    source: common.ISO_281,
    inputs: [
      common.bearing(bearings[0], "bearing_a", SIDES[0]),
      common.bearing(bearings[1], "bearing_b", SIDES[1]),
      common.edition(),
      measure("radial_a", "FrA", t("Radial load on A", "Carga radial em A"), "force", 5200),
      measure("radial_b", "FrB", t("Radial load on B", "Carga radial em B"), "force", 6800),
      measure("axial", "Ka", t("Axial force on the shaft", "Força axial no eixo"), "force", 1600, {
        ...ANY_SIGN,
        hint: t("Positive from A toward B", "Positiva de A para B"),
      }),
      word("arrangement", t("Arrangement", "Disposição"), wordsOf("BEARING_PAIR", "arrangement"), "X"),
      common.speed(null),
      { ...common.minLife(null), hint: t("Optional; it needs the speed", "Opcional; exige a rotação") },
    ],
    steps: [
      heading(t("Loads and lives", "Cargas e vidas")),
      step(
        "thrust",
        "K",
        t("Axial force, with its sign for B", "Força axial, com o sinal para B"),
        "N",
        'IF(arrangement="X",axial,-axial)',
        { ...CATALOG, digits: 0 },
      ),
      cases(SIDES, [
        each(
          "entry",
          "",
          t("Entry in the catalog", "Item do catálogo"),
          "",
          ['bearing_a&"@"&edition', 'bearing_b&"@"&edition'],
          CATALOG,
        ),
        property("rating", "C", LABELS.dynamicRating, "N", "c", 0),
        property("limit_ratio", "e", t("Limit of Fa/Fr", "Limite de Fa/Fr"), "", "e", 2),
        property("radial_factor", "X", LABELS.radialFactor, "", "x", 2),
        property("axial_factor", "Y", LABELS.axialFactor, "", "y", 2),
        each("radial", "Fr", LABELS.radial, "N", ["radial_a", "radial_b"], { digits: 0 }),
        each("induced", "S", t("Induced axial load", "Carga axial induzida"), "N", induced, { ...CATALOG, digits: 0 }),
        each(
          "carried",
          "Fa",
          LABELS.axial,
          "N",
          ["MAX(induced_1,induced_2-thrust)", "MAX(induced_2,induced_1+thrust)"],
          { ...CATALOG, digits: 0 },
        ),
        each("load_ratio", "Fa/Fr", LABELS.loadRatio, "", "carried/radial"),
        each(
          "load",
          "P",
          LABELS.load,
          "N",
          "IF(load_ratio<=limit_ratio+1E-9,radial,radial_factor*radial+axial_factor*carried)",
          { digits: 0 },
        ),
        each("revolutions", "L₁₀", LABELS.revolutions, common.MILLION_TURNS, `(rating/load)^(${exponent})`, {
          digits: 2,
        }),
        each("hours", "L₁₀h", LABELS.hours, "h", whenTurning("revolutions"), { digits: 0 }),
        each("static_safety", "s₀", LABELS.staticSafety, "", "BEARING_STATIC_SAFETY(entry,radial,carried)", {
          digits: 2,
          source: "ISO 76",
        }),
      ]),
      heading(t("The two together", "Os dois em conjunto")),
      step("weibull_slope", "w", t("Weibull slope", "Inclinação de Weibull"), "", slope),
      step(
        "system_revolutions",
        "Ls",
        t("Life of the pair in revolutions", "Vida do conjunto em rotações"),
        common.MILLION_TURNS,
        "(revolutions_1^(-weibull_slope)+revolutions_2^(-weibull_slope))^(-1/weibull_slope)",
        { digits: 2 },
      ),
      step(
        "system_hours",
        "Lsh",
        t("Life of the pair in hours", "Vida do conjunto em horas"),
        "h",
        whenTurning("system_revolutions"),
        { digits: 0 },
      ),
      report("pair", "BEARING_PAIR(entry_1,entry_2,radial_a,radial_b,axial,speed,arrangement)"),
    ],
    checks: [
      equals(
        t("The bearings are of this sheet's type", "Os rolamentos são do tipo desta planilha"),
        lookUp("pair", "type_a"),
        `"${type}"`,
      ),
      ...sideChecks,
      reportPasses("pair"),
      equals(
        t("The axial forces balance", "As forças axiais se equilibram"),
        "ROUND(carried_2-carried_1,6)",
        "ROUND(thrust,6)",
        "N",
        0,
      ),
    ],
    crossCheck: { result: "system_revolutions", call: lookUp("pair", "l10_system") },
    figures: [pairSketch(type === "tapered" ? roller : ball)],
    notes: [
      t(
        "The bearings are adjusted to zero clearance, without preload. For a force on a rotating housing, such as a wheel hub, reverse its sign.",
        "Os rolamentos são ajustados sem folga e sem pré-carga. Para uma força em alojamento girante, como um cubo de roda, inverta o sinal.",
      ),
      common.BASIC_LIFE_NOTE,
    ],
  };
}

export const bearingAngularPair = pairSheet({
  type: "angular",
  title: t("Two opposed angular contact bearings", "Dois rolamentos de contato angular opostos"),
  bearings: ["7207 BE", "7210 BE"],
  induced: 'IF(AND(edition="skf2018",limit_ratio=1.14),0.88,limit_ratio)*radial',
  exponent: "3",
  slope: "10/9",
  minStaticSafety: 1,
});

export const bearingTaperedPair = pairSheet({
  type: "tapered",
  title: t("Two opposed tapered roller bearings", "Dois rolamentos de rolos cônicos opostos"),
  bearings: ["30207", "30210"],
  induced: "0.5*radial/axial_factor",
  exponent: "10/3",
  slope: "9/8",
  minStaticSafety: 1.5,
});
