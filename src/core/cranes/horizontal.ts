import { GRAVITY } from "../../common/constants";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { listed } from "../table";
import { EDITION, bandOf } from "./bands";
import * as tables from "./tables";

export interface Travel {
  /** In m/s; if unknown, the fastest of the duty. */
  readonly speed: number | undefined;
  readonly duty: "slow" | "normal" | "fast";
  /** ξ: transverse reaction over wheel load. */
  readonly xi: number;
}

/** The inertia force W a/g and the transverse force ξ W of a moving load W, in N. Source: NBR 8400:1984, table 6. */
export function horizontalForces(movingLoad: number, { speed, duty, xi }: Travel) {
  const rows = tables.acceleration().filter((row) => row.duty === duty);
  const fastest = listed(rows.at(-1));
  const row = speed === undefined ? fastest : bandOf(rows, speed, (band) => band.speed_m_s);
  if (!row) {
    throw uncovered(
      t(
        en`the table of this duty ends at ${fastest.speed_m_s} m/s.`,
        pt`a tabela deste serviço termina em ${fastest.speed_m_s} m/s.`,
      ),
      "speed",
      "travelSpeed",
      "duty",
    );
  }
  return {
    tableSpeed: row.speed_m_s,
    time: row.time_s,
    acceleration: row.acceleration_m_s2,
    inertiaForce: (movingLoad * row.acceleration_m_s2) / GRAVITY,
    transverseForce: xi * movingLoad,
    edition: EDITION,
  };
}
