// The limits are those of SKF, Rolling bearings.
import { en, pt, t } from "../../common/text";
import { atMost, isAbove, isBelow } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import type { Bearing } from "./bearing";
import { isOverspeed, leastStaticSafety, type Check, type CheckOptions } from "./check";

/** Deep groove bearings with thin rings, and those up to this bore, take half the usual axial load. */
const LIGHT_SERIES = new Set<string | undefined>(["618", "619", "160", "60"]);
const SMALL_BORE = 12;

export function lowStaticSafety(bearing: Bearing, safety: number, options: CheckOptions) {
  const least = leastStaticSafety(bearing, options);
  return (
    isBelow(safety, least) &&
    t(
      en`The static safety, ${safety}, is under ${least}: the raceways may be dented.`,
      pt`A segurança estática, ${safety}, é menor que ${least}: as pistas podem ficar marcadas.`,
    )
  );
}

export function overspeed(bearing: Bearing, speed = 0) {
  const { maxSpeed = Infinity } = bearing;
  return (
    isOverspeed(bearing, speed) &&
    t(
      en`The speed, ${speed} rpm, is above the limit of ${maxSpeed} rpm.`,
      pt`A rotação, ${speed} rpm, passa do limite de ${maxSpeed} rpm.`,
    )
  );
}

export function heavyLoad(rating: number, load: number) {
  return (
    isAbove(load, 0.5 * rating) &&
    t(
      en`The load, ${load} N, is above half of C, beyond the range of the life equation.`,
      pt`A carga, ${load} N, passa da metade de C, fora da faixa da equação de vida.`,
    )
  );
}

export function needsOpposedBearing({ type, set }: Bearing) {
  return (
    (type === "tapered" || (type === "angular" && (set === "single" || set === "tandem"))) &&
    t(
      "This bearing works against a second one, and the axial load must include the induced load: see BEARING_PAIR.",
      "Este rolamento trabalha contra outro, e a carga axial deve incluir a carga induzida: veja BEARING_PAIR.",
    )
  );
}

function unknownMaxSpeed({ maxSpeed, isSealed = false }: Bearing) {
  if (maxSpeed === undefined) {
    return t(
      "The speed was not checked, since the bearing has no max_speed.",
      "A rotação não foi verificada, pois o rolamento não tem max_speed.",
    );
  }
  return (
    isSealed &&
    t(
      en`The limit of ${maxSpeed} rpm is that of the open bearing; seals and shields lower it.`,
      pt`O limite de ${maxSpeed} rpm é o do rolamento aberto; vedações e placas de proteção o reduzem.`,
    )
  );
}

export function checkWarnings({ bearing, service, dynamic, running, staticSafety, isShortLived }: Check) {
  const { type, element, series, bore = Infinity, c, c0 } = bearing;
  const { axial, speed, minLife = 0, options } = service;
  const { load } = dynamic;
  const leastLoad = (element === "ball" ? 0.01 : 0.02) * c;
  const isLightlyBuilt = type === "deep_groove" && (atMost(bore, SMALL_BORE) || LIGHT_SERIES.has(series));
  const [life, kappa] = [running?.life ?? 0, running?.modified?.kappa ?? Infinity];
  return warnings({
    short_life:
      isShortLived &&
      t(
        en`The life, ${life} h, is under the ${minLife} h required.`,
        pt`A vida, ${life} h, é menor que as ${minLife} h exigidas.`,
      ),
    low_static_safety: lowStaticSafety(bearing, staticSafety, options),
    overspeed: overspeed(bearing, speed),
    heavy_load: heavyLoad(c, load),
    light_load:
      isBelow(load, leastLoad) &&
      t(
        en`The load, ${load} N, is under the ${leastLoad} N that keeps the rolling elements from skidding.`,
        pt`A carga, ${load} N, é menor que os ${leastLoad} N que impedem os corpos rolantes de deslizar.`,
      ),
    high_axial_load:
      isLightlyBuilt &&
      isAbove(axial, 0.25 * c0) &&
      t(
        en`The axial load, ${axial} N, is above 0.25 C0 = ${0.25 * c0} N, the limit for small and light bearings.`,
        pt`A carga axial, ${axial} N, passa de 0,25 C0 = ${0.25 * c0} N, o limite para rolamentos pequenos e leves.`,
      ),
    needs_opposed_bearing: needsOpposedBearing(bearing),
    thin_film:
      isBelow(kappa, 1) &&
      t(
        en`The viscosity ratio κ, ${kappa}, is under 1: the oil film does not part the surfaces.`,
        pt`A relação de viscosidade κ, ${kappa}, é menor que 1: a película de óleo não separa as superfícies.`,
      ),
    unknown_max_speed: speed !== undefined && unknownMaxSpeed(bearing),
  });
}
