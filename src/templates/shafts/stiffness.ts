import { t, type Text } from "../../common/text";
import { modulus } from "../common-inputs";
import { shigleyTable } from "../../core/sources";
import { plot } from "../figures";
import {
  ANY_SIGN,
  atLeast,
  atMost,
  cases,
  column,
  each,
  heading,
  inputColumn,
  inputTable,
  list,
  measure,
  settings,
  step,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";
import { COUNTERSHAFT_NOTE, countershaftInputs, countershaftSteps } from "./countershaft";
import { POSITION, SHAFT, alongShaft } from "./equilibrium";
import { deflectionGuide } from "./guides";

const CHART_POINTS = 41;
const LIMITS = shigleyTable("7-2");
const BEAM = t("Elastic line", "Linha elástica");
const DEFLECTION = t("Deflection", "Flecha");
const PLACES = [t("Bearing A", "Mancal A"), t("Bearing B", "Mancal B"), t("Pinion", "Pinhão")];

const bentAt = (positions: string) => `SHAFT_DEFLECTION(${SHAFT},segments,${positions},modulus)`;

const atPlaces = (key: string, symbol: string, label: Text, unit: string) =>
  each(
    key,
    symbol,
    label,
    unit,
    PLACES.map((_, i) => `INDEX(bent_${key},${i + 1})`),
    { digits: 5, source: BEAM },
  );

const criticalSpeed = (method: string, symbol: string, label: Text, source: Text | string) => [
  settings(`by_${method}`, { method: `"${method}"`, modulus: "modulus" }),
  step(
    `${method}_speed`,
    symbol,
    label,
    "rpm",
    `SHAFT_CRITICAL_SPEED(segments,bearing_a,bearing_b,masses,by_${method})`,
    { digits: 0, source },
  ),
];

const inPlane = (name: Text, key: string) => plot(name, "line", { xColumn: "curve_position", yColumn: `curve_${key}` });

export const shaftStiffness: Template = {
  id: "shaft-stiffness",
  title: t("Deflection and critical speed of a shaft", "Flecha e rotação crítica de um eixo"),
  purpose: t(
    "Checks that a stepped shaft is stiff enough for its bearings, its gear and its speed.",
    "Verifica se um eixo escalonado é rígido o bastante para seus rolamentos, sua engrenagem e sua rotação.",
  ),
  source: LIMITS,
  inputs: [
    ...countershaftInputs,
    heading(t("The shaft and its limits", "O eixo e seus limites")),
    modulus("210 GPa"),
    word(
      "bearing_type",
      t("Type of the bearings", "Tipo dos rolamentos"),
      wordsOf(
        "SHAFT_SLOPE_LIMIT",
        "component",
        "tapered roller",
        "cylindrical roller",
        "deep groove ball",
        "spherical",
        "self aligning ball",
      ),
      "deep groove ball",
    ),
    measure(
      "max_deflection",
      "δmax",
      t("Deflection allowed at the pinion", "Flecha admitida no pinhão"),
      "length",
      0.25,
    ),
    inputTable(
      "segments",
      t("Steps of the shaft, left to right", "Trechos do eixo, da esquerda para a direita"),
      [
        inputColumn("start", "", t("Start", "Início"), "length", ANY_SIGN),
        inputColumn("end", "", t("End", "Fim"), "length", ANY_SIGN),
        inputColumn("diameter", "", t("Diameter", "Diâmetro"), "length"),
      ],
      [
        [-20, 100, 110],
        [100, 700, 140],
        [700, 940, 130],
      ],
      { room: 6 },
    ),
    inputTable(
      "masses",
      t("Masses on the shaft", "Massas no eixo"),
      [inputColumn("position", "", POSITION, "length", ANY_SIGN), inputColumn("mass", "", t("Mass", "Massa"), "mass")],
      [
        [180, 35],
        [910, 4],
      ],
      { room: 4 },
    ),
  ],
  steps: [
    deflectionGuide,
    ...countershaftSteps,
    heading(t("Deflection and slope", "Flecha e inclinação")),
    column("places", ["bearing_a", "bearing_b", "gear_position"]),
    list({ name: "bent", label: BEAM, call: bentAt("places"), room: PLACES.length }),
    cases(PLACES, [
      atPlaces("deflection_y", "δy", t("Deflection along y", "Flecha em y"), "mm"),
      atPlaces("deflection_z", "δz", t("Deflection along z", "Flecha em z"), "mm"),
      each("deflection", "δ", DEFLECTION, "mm", "SQRT(deflection_y^2+deflection_z^2)", { digits: 5, source: BEAM }),
      atPlaces("slope_y", "θy", t("Slope in the plane xy", "Inclinação no plano xy"), "°"),
      atPlaces("slope_z", "θz", t("Slope in the plane xz", "Inclinação no plano xz"), "°"),
      each("tilt", "θ", t("Slope", "Inclinação"), "°", "SQRT(slope_y^2+slope_z^2)", { digits: 5, source: BEAM }),
    ]),
    step(
      "bearing_limit",
      "θb",
      t("Slope allowed at a bearing", "Inclinação admitida no mancal"),
      "°",
      "SHAFT_SLOPE_LIMIT(bearing_type)",
      { digits: 4 },
    ),
    step(
      "gear_limit",
      "θg",
      t("Slope allowed at the pinion", "Inclinação admitida no pinhão"),
      "°",
      'SHAFT_SLOPE_LIMIT("spur gear")',
      { digits: 4 },
    ),
    step(
      "growth",
      "k",
      t("Factor by which all diameters must grow", "Fator pelo qual os diâmetros devem crescer"),
      "",
      "MAX(1,tilt_1/bearing_limit,tilt_2/bearing_limit,tilt_3/gear_limit,deflection_3/max_deflection)^(1/4)",
      { source: BEAM },
    ),
    heading(t("First critical speed", "Primeira rotação crítica")),
    ...criticalSpeed("exact", "nc", t("By iteration", "Por iteração"), "Stodola"),
    ...criticalSpeed("rayleigh", "nR", t("Upper bound", "Limite superior"), "Rayleigh"),
    ...criticalSpeed("dunkerley", "nD", t("Lower bound", "Limite inferior"), "Dunkerley"),
    column(
      "stations",
      Array.from(
        { length: CHART_POINTS },
        (_, i) =>
          `MIN(MIN(segments_start)+(MAX(segments_end)-MIN(segments_start))*${i}/${CHART_POINTS - 1},MAX(segments_end))`,
      ),
    ),
    list({ name: "curve", label: BEAM, call: bentAt("stations"), room: CHART_POINTS }),
  ],
  ownChecks: [
    atMost(t("Slope at bearing A", "Inclinação no mancal A"), "tilt_1", "bearing_limit", "°", 4),
    atMost(t("Slope at bearing B", "Inclinação no mancal B"), "tilt_2", "bearing_limit", "°", 4),
    atMost(t("Slope at the pinion", "Inclinação no pinhão"), "tilt_3", "gear_limit", "°", 4),
    atMost(t("Deflection at the pinion", "Flecha no pinhão"), "deflection_3", "max_deflection", "mm", 4),
    atLeast(t("Critical speed", "Rotação crítica"), "exact_speed", "2*shaft_speed", "rpm", 0),
  ],
  crossCheck: { result: "deflection_3", call: `INDEX(${bentAt("gear_position")},2,4)` },
  figures: [
    alongShaft(DEFLECTION, "mm", [
      inPlane(t("Along y", "Em y"), "deflection_y"),
      inPlane(t("Along z", "Em z"), "deflection_z"),
    ]),
  ],
  notes: [
    COUNTERSHAFT_NOTE,
    t(
      "Bearings are taken as rigid, and shear is left out: a shaft shorter than ten diameters bends somewhat more.",
      "Os mancais são tomados como rígidos, e o cisalhamento é desprezado: um eixo com menos de dez diâmetros flete um pouco mais.",
    ),
  ],
};
