/** Standard gravity, in m/s². */
export const GRAVITY = 9.80665;
/** One inch and one foot, in mm. */
export const INCH = 25.4;
export const FOOT = 12 * INCH;
/** One pound, in kg, and its weight, in N. */
export const POUND = 0.45359237;
export const POUND_FORCE = POUND * GRAVITY;
/** One pound per foot, in kg/m. */
export const POUND_PER_FOOT = (1000 * POUND) / FOOT;
/** One pound per cubic inch, in kg/m³. */
export const POUND_PER_CUBIC_INCH = (1e9 * POUND) / INCH ** 3;
/** The weight of a metric ton, in N. */
export const TONNE_FORCE = 1000 * GRAVITY;
/** One pound-force per square inch, and a thousand of them, in MPa. */
export const PSI = POUND_FORCE / INCH ** 2;
export const KSI = 1000 * PSI;
/** Mechanical and metric horsepower (cavalo-vapor), in kW. */
export const HORSEPOWER = 0.74569987;
export const METRIC_HORSEPOWER = 0.73549875;
/** One foot per minute, in m/s. */
export const FOOT_PER_MINUTE = FOOT / 60_000;
/** In °C. */
export const ABSOLUTE_ZERO = -273.15;

export const radians = (angle: number): number => (angle * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;
