import {
  ABSOLUTE_ZERO,
  FOOT,
  FOOT_PER_MINUTE,
  GRAVITY,
  HORSEPOWER,
  INCH,
  KSI,
  METRIC_HORSEPOWER,
  POUND,
  POUND_FORCE,
  POUND_PER_CUBIC_INCH,
  POUND_PER_FOOT,
  PSI,
  degrees,
} from "../common/constants";
import { t, type Text } from "../common/text";

export interface Unit {
  readonly symbol: string;
  /** House value = (figure + offset) × factor. */
  readonly factor: number;
  readonly offset: number;
  readonly aliases: readonly string[];
}

export interface Quantity {
  /** With its article, as a message needs it. */
  readonly name: Text;
  /** The unit of bare numbers and of results. */
  readonly house: string;
  readonly units: readonly Unit[];
}

/** `spellings` is the symbol, then its aliases. */
function unit(spellings: string, factor: number, offset = 0): Unit {
  const [symbol = "", ...aliases] = spellings.split(" ");
  return { symbol, factor, offset, aliases };
}

function quantity(name: Text, house: string, ...units: Unit[]): Quantity {
  return { name, house, units };
}

const powersOfLength = (power: 2 | 3 | 4, mark: string) => [
  unit(`mm${mark}`, 1),
  unit(`cm${mark}`, 10 ** power),
  unit(`m${mark}`, 1000 ** power),
  unit(`in${mark} pol${mark}`, INCH ** power),
  unit(`ft${mark}`, FOOT ** power),
];

const masses = (kilogram: number) => [
  unit("kg", kilogram),
  unit("t tonne tonnes tonelada toneladas", 1000 * kilogram),
  unit("lb lbs lbm", POUND * kilogram),
];

const times = (second: number) => [
  unit("h hr hrs hour hours hora horas", 3600 * second),
  unit("min minute minutes minuto minutos", 60 * second),
  unit("s sec seg second seconds segundo segundos", second),
  unit("ms", second / 1000),
];

const STRESSES = [
  unit("MPa N/mm²", 1),
  unit("GPa", 1000),
  unit("kgf/mm²", GRAVITY),
  unit("kgf/cm²", GRAVITY / 100),
  unit("ksi kpsi", KSI),
  unit("psi lbf/in²", PSI),
  unit("Mpsi", 1000 * KSI),
  unit("kPa kN/m²", 1e-3),
  unit("Pa N/m²", 1e-6),
  unit("bar", 0.1),
  unit("daN/mm²", 10),
  unit("kN/cm²", 10),
  unit("kN/mm²", 1000),
];

/** Every kind of figure that a function takes. Milli and mega come in pairs, so that letter case never picks one. */
export const QUANTITIES = {
  length: quantity(
    t("a length", "um comprimento"),
    "mm",
    unit("mm", 1),
    unit("cm", 10),
    unit("m metro metros meter meters", 1000),
    unit(`in " ” ″ '' inch inches pol polegada polegadas`, INCH),
    unit("ft foot feet pé pés", FOOT),
    unit("km", 1e6),
    unit("µm μm um", 1e-3),
  ),
  area: quantity(t("an area", "uma área"), "mm²", ...powersOfLength(2, "²")),
  sectionModulus: quantity(t("a section modulus", "um módulo de seção"), "mm³", ...powersOfLength(3, "³")),
  secondMoment: quantity(t("a second moment of area", "um momento de inércia"), "mm⁴", ...powersOfLength(4, "⁴")),
  force: quantity(
    t("a force", "uma força"),
    "N",
    unit("N newton newtons", 1),
    unit("kN", 1000),
    unit("kgf kp", GRAVITY),
    unit("tf", 1000 * GRAVITY),
    unit("lbf", POUND_FORCE),
    ...masses(GRAVITY),
    unit("daN", 10),
    unit("kip kips", 1000 * POUND_FORCE),
    unit("MN", 1e6),
    unit("mN", 1e-3),
  ),
  torque: quantity(
    t("a torque or moment", "um torque ou momento"),
    "N·m",
    unit("N·m", 1),
    unit("N·mm", 1e-3),
    unit("kN·m", 1000),
    unit("kgf·m m·kgf kg·m", GRAVITY),
    unit("kgf·cm kg·cm", GRAVITY / 100),
    unit("lbf·in lb·in in·lbf in·lb in·lbs lbf·pol", (POUND_FORCE * INCH) / 1000),
    unit("lbf·ft lb·ft ft·lbf ft·lb ft·lbs", (POUND_FORCE * FOOT) / 1000),
    unit("kgf·mm", GRAVITY / 1000),
    unit("tf·m", 1000 * GRAVITY),
    unit("N·cm", 0.01),
    unit("kN·mm", 1),
    unit("kN·cm", 10),
    unit("daN·m", 10),
    unit("kip·in", POUND_FORCE * INCH),
    unit("ozf·in oz·in in·ozf in·oz", (POUND_FORCE * INCH) / 16_000),
    unit("mN·m", 1e-3),
    unit("MN·m", 1e6),
  ),
  mass: quantity(t("a mass", "uma massa"), "kg", ...masses(1), unit("g", 1e-3)),
  massPerLength: quantity(
    t("a mass per length", "uma massa por comprimento"),
    "kg/m",
    unit("kg/m", 1),
    unit("g/m", 1e-3),
    unit("lb/ft", POUND_PER_FOOT),
    unit("lb/in", (1000 * POUND) / INCH),
  ),
  density: quantity(
    t("a density", "uma massa específica"),
    "kg/m³",
    unit("kg/m³", 1),
    unit("g/cm³ kg/dm³ t/m³", 1000),
    unit("lb/in³", POUND_PER_CUBIC_INCH),
    unit("lb/ft³", (1e9 * POUND) / FOOT ** 3),
  ),
  life: quantity(t("a time", "um tempo"), "h", ...times(1 / 3600)),
  duration: quantity(t("a duration", "uma duração"), "s", ...times(1)),
  stiffness: quantity(
    t("a force per length", "uma força por comprimento"),
    "N/mm",
    unit("N/mm", 1),
    unit("kN/m", 1),
    unit("N/m", 1e-3),
    unit("kgf/mm", GRAVITY),
    unit("kgf/cm", GRAVITY / 10),
    unit("lbf/in lb/in lbf/pol", POUND_FORCE / INCH),
    unit("N/cm", 0.1),
    unit("kN/mm N/µm N/μm N/um", 1000),
  ),
  stress: quantity(t("a stress", "uma tensão"), "MPa", ...STRESSES),
  modulus: quantity(t("a modulus", "um módulo"), "MPa", ...STRESSES),
  power: quantity(
    t("a power", "uma potência"),
    "kW",
    unit("kW", 1),
    unit("cv PS", METRIC_HORSEPOWER),
    unit("hp", HORSEPOWER),
    unit("W watt watts", 1e-3),
    unit("MW", 1000),
    unit("mW", 1e-6),
  ),
  rotationalSpeed: quantity(
    t("a rotational speed", "uma rotação"),
    "rpm",
    unit("rpm rev/min r/min rot/min min⁻¹ min-1 1/min", 1),
    unit("Hz rps rev/s", 60),
    unit("rad/s", 30 / Math.PI),
  ),
  frequency: quantity(t("a frequency", "uma frequência"), "Hz", unit("Hz", 1), unit("rpm cpm", 1 / 60)),
  linearSpeed: quantity(
    t("a speed", "uma velocidade"),
    "m/s",
    unit("m/s", 1),
    unit("m/min", 1 / 60),
    unit("mm/s", 1e-3),
    unit("mm/min", 1 / 60_000),
    unit("km/h", 1 / 3.6),
    unit("ft/min fpm", FOOT_PER_MINUTE),
    unit("ft/s", FOOT / 1000),
    unit("cm/s", 0.01),
    unit("in/s", INCH / 1000),
    unit("in/min", INCH / 60_000),
    unit("mph", 88 * FOOT_PER_MINUTE),
  ),
  acceleration: quantity(
    t("an acceleration", "uma aceleração"),
    "m/s²",
    unit("m/s²", 1),
    unit("ft/s²", FOOT / 1000),
    unit("mm/s²", 1e-3),
    unit("cm/s²", 0.01),
    unit("in/s²", INCH / 1000),
  ),
  angle: quantity(
    t("an angle", "um ângulo"),
    "°",
    unit("° deg degree degrees grau graus", 1),
    unit("rad radian radians radiano radianos", degrees(1)),
  ),
  twist: quantity(
    t("an angle per length", "um ângulo por comprimento"),
    "°/m",
    unit("°/m deg/m grau/m graus/m", 1),
    unit("rad/m", degrees(1)),
    unit("rad/mm", degrees(1000)),
    unit("°/ft deg/ft", 1000 / FOOT),
  ),
  temperature: quantity(
    t("a temperature", "uma temperatura"),
    "°C",
    unit("°C C ℃ degC", 1),
    unit("°F F ℉ degF", 5 / 9, -32),
    unit("K", 1, ABSOLUTE_ZERO),
  ),
  viscosity: quantity(
    t("a viscosity", "uma viscosidade"),
    "mm²/s",
    unit("mm²/s", 1),
    unit("cSt", 1),
    unit("m²/s", 1e6),
  ),
  /** A ratio, factor, reliability, efficiency or strain. */
  ratio: quantity(t("a number", "um número"), "", unit("%", 0.01)),
  /** A column of a measured record. */
  strain: quantity(
    t("a strain", "uma deformação"),
    "",
    unit("mm/mm in/in m/m", 1),
    unit("%", 0.01),
    unit("µε με µm/m μm/m um/m microstrain", 1e-6),
  ),
  /** A figure that takes no unit at all, such as cycles. */
  number: quantity(t("a number", "um número"), ""),
} satisfies Record<string, Quantity>;

export type QuantityKind = keyof typeof QUANTITIES;

/** The units in which nobody writes thousands, so that the mark in "1.500" is a decimal mark. */
export const UNITS_WITHOUT_THOUSANDS = new Set(
  "in m cm kW hp cv kN t tf GPa ksi m/s m/s² kg/m lb/ft rad ° %".split(" "),
);
