import { t, type Text } from "../../common/text";
import { arrow, circle, drawing, lettering, line, rectangle, type Coordinate, type Shape } from "../figures";

/** The upper half of an angular bearing on a shaft along y = 0. Its load line meets the axis on the side `toward`, ±1. */
function angularBearing(x: number, toward: Coordinate): Shape[] {
  return [
    rectangle("part", [x - 10, 15], [x + 10, 45]),
    circle("accent", [x, 30], 7),
    line("force", [`${x}-(${toward})*15`, 48], [`${x}+(${toward})*25`, 0]),
  ];
}

function matchedSet(x: number, name: Text | string, towards: readonly [number, number]): Shape[] {
  return [
    line("center", [x - 45, 0], [x + 45, 0]),
    ...angularBearing(x - 10, towards[0]),
    ...angularBearing(x + 10, towards[1]),
    lettering([x, 0], name, "bottom"),
  ];
}

export const setSketches = drawing(
  t("The three arrangements and their load lines", "As três disposições e suas linhas de carga"),
  [
    matchedSet(0, t("O, back to back", "O, costa a costa"), [-1, 1]),
    matchedSet(110, t("X, face to face", "X, face a face"), [1, -1]),
    matchedSet(220, "Tandem", [1, 1]),
  ],
  220,
);

/** In X the load lines meet the axis between the bearings, and each bearing pushes the shaft toward the other. */
const INWARD = 'IF(arrangement="X",1,-1)';
const SPAN = 220;

function support(x: number, toward: string, letter: string): Shape[] {
  const center = `${x}+(${toward})*25`;
  return [
    ...angularBearing(x, toward),
    ...arrow("force", [center, -45], [center, 0]),
    lettering([center, -45], `Fr${letter}`, "bottom"),
    ...arrow("accent", [x, 58], [`${x}+(${toward})*30`, 58]),
    lettering([x, 60], `S${letter}`, "top"),
  ];
}

const [TAIL, TIP] = [`${SPAN / 2}-20*SIGN(axial)`, `${SPAN / 2}+20*SIGN(axial)`];

export const pairSketch = drawing(t("The shaft, with bearing A on the left", "O eixo, com o rolamento A à esquerda"), [
  line("center", [-45, 0], [SPAN + 45, 0]),
  rectangle("part", [-35, -15], [SPAN + 35, 15]),
  support(0, INWARD, "A"),
  support(SPAN, `-${INWARD}`, "B"),
  arrow("force", [TAIL, 28], [TIP, 28]),
  lettering([SPAN / 2, 30], "Ka", "top"),
]);
