// Life under varying load and speed, by the linear damage rule of ISO 281.
import { impossible, uncovered } from "../../common/refusal";
import { t } from "../../common/text";
import { isAbove } from "../../common/tolerance";
import { lifeConditions, type CheckOptions } from "./analysis";
import type { Bearing, RollingElement } from "./bearing";
import { inRow } from "./in-row";
import { inHours, lifeExponent, ratingLife, reliabilityFactor } from "./life";
import { LOAD_RANGE, limitsOf } from "./limits";
import { equivalentLoad, factored, staticLoad, staticSafety, type Loads } from "./loads";
import { modification } from "./lubrication";

export interface Step extends Loads {
  /** In any unit: only its share counts. */
  readonly time: number;
  readonly speed: number;
  /** Where the step stands in the user's range. */
  readonly row: number;
}

export interface DutyOptions extends CheckOptions {
  readonly serviceFactor: number;
  readonly minLife?: number;
}

/** What the sum of damage needs of a bearing, or of a bare rating. */
interface Rated {
  readonly c: number;
  readonly element: RollingElement;
  readonly a1: number;
  readonly loadIn: (step: Step) => number;
  readonly lifeFactorAt: (load: number, speed: number) => number;
}

/** nm = Σ t n, Pm = (Σ t n P^p / Σ t n)^(1/p) and life = a1 / Σ (t / (a_iso L10h)), where t is the share of time. */
function sumDamage(steps: readonly Step[], { c, element, a1, loadIn, lifeFactorAt }: Rated) {
  if (!steps.some(({ time, speed, radial, axial }) => time > 0 && speed > 0 && radial + axial > 0)) {
    throw impossible(
      t(
        "give at least one step with time, speed and load all above zero.",
        "informe ao menos uma etapa com tempo, rotação e carga acima de zero.",
      ),
      "duty",
    );
  }
  const p = lifeExponent(element);
  const totalTime = steps.reduce((sum, step) => sum + step.time, 0);
  const sums = { speed: 0, load: 0, damage: 0, modifiedDamage: 0 };
  let worst = { row: 0, damage: 0 };
  let heaviest = 0;
  for (const step of steps) {
    const { speed, row } = step;
    if (speed === 0) continue;
    const load = inRow(row, () => loadIn(step), "rating", "duty");
    const share = step.time / totalTime;
    heaviest = Math.max(heaviest, load);
    sums.speed += share * speed;
    if (share === 0 || load === 0) continue;
    const damage = share / inHours(ratingLife(c, load, element), speed);
    sums.load += share * speed * load ** p;
    sums.damage += damage;
    sums.modifiedDamage += damage / inRow(row, () => lifeFactorAt(load, speed), "rating", "viscosity", "duty");
    if (isAbove(damage, worst.damage)) worst = { row, damage };
  }
  const meanLoad = (sums.load / sums.speed) ** (1 / p);
  const l10 = ratingLife(c, meanLoad, element);
  return {
    c,
    meanSpeed: sums.speed,
    meanLoad,
    l10,
    l10h: inHours(l10, sums.speed),
    a1,
    life: a1 / sums.modifiedDamage,
    worstStep: worst.row,
    worstShare: worst.damage / sums.damage,
    load: heaviest,
  };
}

/** Its `load`, `axial` and `speed` are the greatest of any step that turns. */
export function bearingDuty(bearing: Bearing, steps: readonly Step[], options: DutyOptions) {
  const { designation, edition, c, element } = bearing;
  const { a1, lubrication } = lifeConditions(options);
  const loadsIn = (step: Step) => factored(step, options.serviceFactor);
  const life = sumDamage(steps, {
    c,
    element,
    a1,
    loadIn: (step) => equivalentLoad(bearing, loadsIn(step), options).load,
    lifeFactorAt: (load, speed) => (lubrication ? modification(bearing, load, speed, lubrication).aIso : 1),
  });
  const staticLoadIn = (step: Step) => inRow(step.row, () => staticLoad(bearing, loadsIn(step)), "rating", "duty");
  const largest = (figureOf: (step: Step) => number) => steps.reduce((most, step) => Math.max(most, figureOf(step)), 0);
  const speed = largest((step) => step.speed);
  return {
    designation,
    edition,
    ...life,
    ...limitsOf(bearing, speed, options),
    bearing,
    minLife: options.minLife,
    staticSafety: staticSafety(bearing, largest(staticLoadIn)),
    speed,
    axial: largest((step) => (step.speed > 0 ? loadsIn(step).axial : 0)),
  };
}

/** With only a rating C known, each step's radial load is its equivalent load. */
export function ratingDuty(c: number, element: RollingElement, steps: readonly Step[], options: DutyOptions) {
  const withAxial = steps.find((step) => step.axial > 0);
  if (withAxial) {
    throw impossible(
      t(
        `row ${withAxial.row} has an axial load, which needs a designation; with a rating, give the equivalent load in the third column.`,
        `a linha ${withAxial.row} tem carga axial, o que exige uma designação; com a capacidade de carga, informe a carga equivalente na terceira coluna.`,
      ),
      "rating",
      "duty",
    );
  }
  if (options.viscosity !== undefined) {
    throw uncovered(
      t(
        `a viscosity needs the bearing's size and pu; give a designation or "custom".`,
        `a viscosidade exige as dimensões e o pu do rolamento; informe uma designação ou "personalizado".`,
      ),
      "rating",
      "viscosity",
    );
  }
  const loadIn = (step: Step) => factored(step, options.serviceFactor).radial;
  const life = sumDamage(steps, {
    c,
    element,
    a1: reliabilityFactor(options.reliability),
    loadIn,
    lifeFactorAt: () => 1,
  });
  return { ...life, minLife: options.minLife, maxLoad: LOAD_RANGE.most * c };
}
