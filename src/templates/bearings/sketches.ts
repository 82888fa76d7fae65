import { t } from "../../common/text";
import {
  arrow,
  circle,
  drawing,
  lettering,
  line,
  rectangle,
  type Coordinate,
  type Point,
  type Shape,
} from "../figures";

type Element = (x: number, toward: Coordinate) => Shape;

export const ball: Element = (x) => circle("accent", [x, 30], 7);

/** A roller lies square to its load line. */
export const roller: Element = (x, toward) => {
  const corner = (across: number, up: number): Point => [`${x}+(${toward})*${across}`, 30 + up];
  return line("accent", corner(-8, -2), corner(2, 9), corner(8, 2), corner(-4, -7), corner(-8, -2));
};

/** The upper half of an angular bearing on a shaft along y = 0. Its load line meets the axis on the side `toward`, ±1. */
function angularBearing(x: number, toward: Coordinate, element = ball): Shape[] {
  return [
    rectangle("part", [x - 10, 15], [x + 10, 45]),
    element(x, toward),
    line("force", [`${x}-(${toward})*15`, 48], [`${x}+(${toward})*25`, 0]),
  ];
}

function matchedSet(x: number, name: string, towards: readonly [number, number]): Shape[] {
  return [
    line("center", [x - 45, 0], [x + 45, 0]),
    ...angularBearing(x - 10, towards[0]),
    ...angularBearing(x + 10, towards[1]),
    lettering([x, 0], name, "bottom"),
  ];
}

export const setSketches = drawing(
  t("The three arrangements and their load lines", "As três disposições e suas linhas de carga"),
  [matchedSet(0, "O", [-1, 1]), matchedSet(110, "X", [1, -1]), matchedSet(220, "Tandem", [1, 1])],
  220,
);

/** In X the load lines meet the axis between the bearings, and each bearing pushes the shaft toward the other. */
const INWARD = 'IF(arrangement="X",1,-1)';
const SPAN = 220;

function support(x: number, toward: string, letter: string, element: Element): Shape[] {
  const center = `${x}+(${toward})*25`;
  return [
    ...angularBearing(x, toward, element),
    ...arrow("force", [center, -45], [center, 0]),
    lettering([center, -45], `Fr${letter}`, "bottom"),
    ...arrow("accent", [x, 58], [`${x}+(${toward})*30`, 58]),
    lettering([x, 60], `S${letter}`, "top"),
  ];
}

const [TAIL, TIP] = [`${SPAN / 2}-20*SIGN(axial)`, `${SPAN / 2}+20*SIGN(axial)`];

export const pairSketch = (element: Element) =>
  drawing(t("The shaft, with bearing A on the left", "O eixo, com o rolamento A à esquerda"), [
    line("center", [-45, 0], [SPAN + 45, 0]),
    rectangle("part", [-35, -15], [SPAN + 35, 15]),
    support(0, INWARD, "A", element),
    support(SPAN, `-${INWARD}`, "B", element),
    arrow("force", [TAIL, 28], [TIP, 28]),
    lettering([SPAN / 2, 30], "Ka", "top"),
  ]);
