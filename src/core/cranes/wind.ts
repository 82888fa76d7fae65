// Wind on a structure, F = C A p. Source: NBR 8400:1984, tables 7 and 8.
import { isAbove } from "../../common/tolerance";
import { interpolateHeld } from "../numerics/interpolate";
import { listed } from "../table";
import { EDITION, bandOf } from "./bands";
import * as tables from "./tables";

/** Lengths in mm, the area in mm² and the speed in m/s. */
export interface Exposure {
  readonly area: number;
  readonly shape: "truss" | "girder" | "box" | "tube";
  readonly height: number;
  readonly options: {
    /** Length over depth of a girder. */
    readonly slenderness: number;
    /** Of a tube. */
    readonly diameter: number | undefined;
    readonly coefficient: number | undefined;
    /** Of a further wind, that of the site. */
    readonly speed: number | undefined;
  };
}

const rowsOf = (shape: string) => tables.windShape().filter((row) => row.shape === shape);
const isGirder = ({ shape }: Exposure) => shape === "girder" || shape === "box";

/** C. That of a tube drops once d √(p/10) is above 1, with d in m and p in N/m². */
function shapeCoefficient(exposure: Exposure, pascals: number): number {
  const { slenderness, diameter = 0 } = exposure.options;
  if (isGirder(exposure))
    return interpolateHeld(
      rowsOf("girder"),
      slenderness,
      (row) => listed(row.slenderness),
      (row) => row.coefficient,
    );
  if (exposure.shape === "truss") return listed(rowsOf("truss")[0]).coefficient;
  const tubeNumber = isAbove((diameter / 1000) * Math.sqrt(pascals / 10), 1) ? "above 1" : "up to 1";
  return listed(rowsOf("tube").find((row) => row.tube_number === tubeNumber)).coefficient;
}

function windOn(exposure: Exposure, speed: number, pascals: number) {
  const coefficient = exposure.options.coefficient ?? shapeCoefficient(exposure, pascals);
  const pressure = pascals / 1e6;
  return { speed, pressure, coefficient, force: coefficient * exposure.area * pressure };
}

export function windForces(exposure: Exposure) {
  const { speed, slenderness, coefficient } = exposure.options;
  const row = listed(bandOf(tables.wind(), exposure.height / 1000, (band) => band.max_height_m));
  const service = windOn(exposure, row.service_speed_m_s, row.service_pressure_pa);
  const storm = windOn(exposure, row.storm_speed_m_s, row.storm_pressure_pa);
  const site = speed === undefined ? undefined : windOn(exposure, speed, speed ** 2 / 1.6);
  const slenderest = listed(rowsOf("girder").at(-1)?.slenderness);
  return {
    serviceSpeed: service.speed,
    servicePressure: service.pressure,
    serviceCoefficient: service.coefficient,
    serviceForce: service.force,
    stormSpeed: storm.speed,
    stormPressure: storm.pressure,
    stormCoefficient: storm.coefficient,
    stormForce: storm.force,
    siteSpeed: site?.speed,
    sitePressure: site?.pressure,
    siteCoefficient: site?.coefficient,
    siteForce: site?.force,
    edition: EDITION,
    slenderness,
    maxSlenderness: isGirder(exposure) && coefficient === undefined ? slenderest : undefined,
  };
}
