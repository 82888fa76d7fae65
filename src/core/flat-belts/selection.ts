import { breaks, passes } from "../../common/check";
import { ifCovered, uncovered } from "../../common/refusal";
import { en, pt, t } from "../../common/text";
import { atMost, isBelow } from "../../common/tolerance";
import { WRAP } from "../drives/checks";
import { checkApart, pulleysOf, wrapAngle } from "../drives/geometry";
import { rankBy } from "../numerics/ranking";
import { flatBelts } from "./belts";
import { FLAT_BELT_CHECKS, METAL_BELT_CHECKS } from "./checks";
import { analyzeFlatDrive, fittedBelt, type FlatDrive, type FlatDuty } from "./drive";
import { stripThicknesses } from "./metal";
import { analyzeStrip, metalLayout, type MetalDuty } from "./metal-drive";

/** Our own limits, which keep absurd belts off the list: in thicknesses, and in mm. */
const NARROWEST_IN_THICKNESSES = 5;
const WIDEST = 1000;

/** The least width, in mm, where the table's tension holds. */
export function leastFlatWidth(drive: FlatDrive): number {
  checkApart(pulleysOf(drive.d1, drive.d2), drive.center);
  if (fittedBelt(drive).fixed) {
    throw uncovered(
      t(
        "a urethane belt has a fixed section; check it with BELT_FLAT_DRIVE.",
        "uma correia de uretano tem seção fixa; verifique-a com BELT_FLAT_DRIVE.",
      ),
      "belt",
    );
  }
  const analysis = analyzeFlatDrive(drive);
  const { width, minPulley } = analysis;
  if (!breaks(FLAT_BELT_CHECKS.smallPulley, analysis)) return width;
  throw uncovered(
    t(
      en`this belt's allowable tension holds on pulleys of ${minPulley} mm or more.`,
      pt`a tração admissível desta correia vale para polias de ${minPulley} mm ou mais.`,
    ),
    "belt",
    "d1",
    "d2",
  );
}

/** No choice of belt mends a wrap that is too small. */
function checkWrap(angle: number): void {
  if (isBelow(angle, WRAP.atLeast)) throw uncovered(WRAP.says(angle, WRAP.atLeast), "d1", "d2", "center");
}

/** The leather, polyamide and urethane belts that carry a duty, the narrowest first. */
export function selectFlatBelts(duty: FlatDuty, maxRows: number) {
  const pulleys = pulleysOf(duty.d1, duty.d2, duty.options.layout);
  checkApart(pulleys, duty.center);
  checkWrap(wrapAngle(pulleys, duty.center));
  const drives = flatBelts(duty.options.edition)
    .flatMap(
      ({ belt, thickness }) =>
        ifCovered(() => analyzeFlatDrive({ ...duty, belt }, NARROWEST_IN_THICKNESSES * thickness)) ?? [],
    )
    .filter((drive) => passes(FLAT_BELT_CHECKS, drive) && atMost(drive.width, WIDEST));
  if (drives.length > 0) return rankBy(drives, ({ width }) => Math.round(1e6 * width)).slice(0, maxRows);
  const orFarther = pulleys.isCrossed
    ? t(" A crossed belt may need a longer center distance.", " A correia cruzada pode exigir um entre-centros maior.")
    : "";
  throw uncovered(
    t(
      en`no listed belt up to ${WIDEST} mm wide carries this power on these pulleys; try larger pulleys, or smaller ones if the belt runs above 30 m/s.${orFarther}`,
      pt`nenhuma correia listada de até ${WIDEST} mm de largura transmite esta potência nestas polias; tente polias maiores, ou menores se a correia passa de 30 m/s.${orFarther}`,
    ),
    "power",
    "speed",
    "d1",
    "d2",
  );
}

/** The listed thicknesses of strip that suit the small pulley, the narrowest belt first. */
export function selectStrips(duty: MetalDuty, maxRows: number) {
  const layout = metalLayout(duty);
  checkWrap(layout.wrapAngle);
  const strips = stripThicknesses()
    .flatMap((thickness) => ifCovered(() => analyzeStrip(layout, thickness)) ?? [])
    .filter((strip) => passes(METAL_BELT_CHECKS, strip));
  if (strips.length > 0) return rankBy(strips, ({ minWidth }) => minWidth).slice(0, maxRows);
  throw uncovered(
    t(
      en`no listed strip can bend round a pulley of ${layout.smallDiameter} mm and still pull; take a larger pulley.`,
      pt`nenhuma fita listada contorna uma polia de ${layout.smallDiameter} mm e ainda traciona; use uma polia maior.`,
    ),
    "d1",
    "d2",
  );
}
