// Welded link chains that lift. Forces in N, for one fall or leg. Sources: CEFET-RJ, Máquinas de Transporte; EN 818.
import { TONNE_FORCE } from "../../common/constants";
import { impossible, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atLeast, atMost } from "../../common/tolerance";
import { groupBy, listed } from "../table";
import * as tables from "./tables";

export interface Service {
  readonly use: (typeof tables.USES)[number];
  readonly drive: "power" | "hand";
  readonly method: "standard" | "classic";
}

export interface WeldedChain extends Service {
  readonly load: number;
  readonly breakingForce: number;
  /** Of the bar. */
  readonly diameter: number;
  /** The inside length of a link. */
  readonly pitch: number;
  readonly make: "calibrated" | "uncalibrated";
}

/** EN 818 marks a chain with a working load limit of a quarter of its breaking force. */
export const STANDARD_FACTOR = 4;

/** As shares of the bar's diameter. */
const TOLERANCES = { calibrated: { pitch: 0.03, width: 0.05 }, uncalibrated: { pitch: 0.1, width: 0.1 } };

function rulesFor({ use, drive }: Service) {
  return listed(tables.weldedFactors().find((row) => row.use === use && (row.drive === drive || row.drive === "")));
}

/** K: as tabled by `classic`, and at least 4 by `standard`. */
export function minSafetyFactor(service: Service): number {
  return Math.max(rulesFor(service).min_safety_factor, service.method === "standard" ? STANDARD_FACTOR : 0);
}

export const allowableLoad = (breakingForce: number, service: Service): number =>
  breakingForce / minSafetyFactor(service);

function checkWelded({ use }: Service): void {
  if (use !== "roller") return;
  throw uncovered(
    t(
      "a roller chain has no welded links; give its breaking force from CHAIN_DATA to CHAIN_WELDED_LOAD.",
      "uma corrente de rolos não tem elos soldados; passe a carga de ruptura de CHAIN_DATA a CHAIN_WELDED_LOAD.",
    ),
    "use",
  );
}

export function checkWeldedChain(chain: WeldedChain) {
  const { load, breakingForce, diameter, pitch, use, make } = chain;
  if (atMost(pitch, 2 * diameter)) {
    throw impossible(
      t(
        en`a link holds the bars of both its neighbors, so the pitch must be above ${2 * diameter} mm.`,
        pt`um elo abriga as barras dos dois vizinhos, logo o passo deve ser maior que ${2 * diameter} mm.`,
      ),
      "diameter",
      "pitch",
    );
  }
  checkWelded(chain);
  const { wheel_to_bar_ratio: wheelRatio, min_teeth: minTeeth } = rulesFor(chain);
  const [K, allowable] = [minSafetyFactor(chain), allowableLoad(breakingForce, chain)];
  return {
    linkType: atMost(pitch, 3 * diameter) ? "short" : "long",
    pitchTolerance: TOLERANCES[make].pitch * diameter,
    widthTolerance: TOLERANCES[make].width * diameter,
    proofLoad: breakingForce / 2,
    minSafetyFactor: K,
    allowableLoad: allowable,
    minBreakingForce: load * K,
    safetyFactor: breakingForce / load,
    minWheelDiameter: wheelRatio && wheelRatio * diameter,
    minTeeth,
    load,
    use,
    make,
  };
}

export type WeldedAnalysis = ReturnType<typeof checkWeldedChain>;

/** The smallest chain of each grade, or of one, that may carry the load. */
export function selectWeldedChains(load: number, service: Service, grade: number | undefined) {
  checkWelded(service);
  const candidates = tables
    .weldedChains()
    .filter((row) => grade === undefined || row.grade === grade)
    .map((row) => {
      const [breakingForce, workingLoadLimit] = [1000 * row.breaking_force_kn, TONNE_FORCE * row.working_load_limit_t];
      const allowable = Math.min(
        allowableLoad(breakingForce, service),
        service.method === "standard" ? workingLoadLimit : Infinity,
      );
      const size = { grade: row.grade, diameter: row.diameter_mm, pitch: row.pitch_mm };
      return { ...size, breakingForce, workingLoadLimit, allowableLoad: allowable, safetyFactor: breakingForce / load };
    });
  const strongEnough = candidates.filter((chain) => atLeast(chain.allowableLoad, load));
  if (strongEnough.length > 0)
    return [...groupBy(strongEnough, (chain) => chain.grade).values()].map(([smallest]) => listed(smallest));
  const most = listed(candidates.at(-1)).allowableLoad;
  throw uncovered(
    t(
      en`the strongest listed chain may carry ${most} N in this use; share the load among more falls.`,
      pt`a corrente listada mais forte admite ${most} N neste uso; divida a carga entre mais ramais.`,
    ),
    "load",
    "use",
  );
}
