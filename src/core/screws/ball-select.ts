// The search of the catalog of ball screws.
import { judge } from "../../common/check";
import { uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { isAbove, isOn } from "../../common/tolerance";
import { commonest, rankBy } from "../numerics/ranking";
import { listed } from "../table";
import { ballScrews } from "./ball-catalog";
import { checkBallScrew, checkMeans, type AxisDuty } from "./ball-check";
import { BALL_SCREW_CHECKS } from "./checks";

export interface ScrewSearch extends AxisDuty {
  readonly motorSpeed?: number;
  readonly options: AxisDuty["options"] & { readonly lead?: number; readonly maxRows: number };
}

/** The catalog screws that pass, by rising lead, which is rising torque; then by diameter and rating. */
export function selectBallScrews(search: ScrewSearch) {
  const { motorSpeed = Infinity, options } = search;
  checkMeans(search);
  const trials = screwsOfLead(options.lead).map((nut) => {
    const check = checkBallScrew(nut, search);
    const faults = judge(BALL_SCREW_CHECKS, check).warnings.map(({ code }) => code);
    if (isAbove(check.maxSpeed, motorSpeed)) faults.push("motor_speed");
    return { ...nut, ...check, faults };
  });
  const passing = trials.filter(({ faults }) => faults.length === 0);
  if (passing.length === 0) {
    const fault = listed(commonest(trials.flatMap(({ faults }) => faults)));
    throw uncovered(
      t(
        en`no catalog screw passes; most fail on ${fault}.`,
        pt`nenhum fuso do catálogo atende; a maioria falha em ${fault}.`,
      ),
      "maxLoad",
      "linearSpeed",
      "minLife",
      "lead",
    );
  }
  return rankBy(
    passing,
    ({ lead }) => lead,
    ({ diameter }) => diameter,
    ({ dynamicRating }) => dynamicRating,
  ).slice(0, options.maxRows);
}

function screwsOfLead(lead: number | undefined) {
  const screws = ballScrews().filter((candidate) => lead === undefined || isOn(lead, candidate.lead));
  if (screws.length > 0) return screws;
  const leads = [...new Set(ballScrews().map((candidate) => candidate.lead))].sort((a, b) => a - b);
  throw uncovered(t(en`the catalog's leads are ${leads} mm.`, pt`os avanços do catálogo são ${leads} mm.`), "lead");
}
