import { en, pt, t } from "../../common/text";
import { isAbove, isBelow, isWhole } from "../../common/tolerance";
import { warnings } from "../../common/warning";
import { highRatio, smallWrap } from "../drives/warnings";
import { MIN_STATIC_SAFETY, type Drive, type DriveAnalysis } from "./drive";

/** Good practice, after Shigley, section 17-5. The center distance is in pitches. */
const TEETH = { least: 17, most: 120 };
const CENTER = { least: 30, most: 50 };

export function driveWarnings({ chain, teeth1, teeth2 }: Drive, analysis: DriveAnalysis) {
  const { pitch, pitches, center, loading, rating } = analysis;
  const [small, large] = [Math.min(teeth1, teeth2), Math.max(teeth1, teeth2)];
  const [nearest, farthest] = [CENTER.least * pitch, CENTER.most * pitch];
  const unstocked = [...new Set([teeth1, teeth2])].filter((teeth) => !chain.stockTeeth.includes(teeth));
  return warnings({
    overloaded:
      loading !== undefined &&
      loading.isOverloaded &&
      (isAbove(loading.designPower, rating.allowablePower)
        ? t(
            en`The design power, ${loading.designPower} kW, is above the allowable ${rating.allowablePower} kW.`,
            pt`A potência de projeto, ${loading.designPower} kW, passa da admissível, ${rating.allowablePower} kW.`,
          )
        : t(
            en`The static safety, ${loading.staticSafety}, is under ${MIN_STATIC_SAFETY}.`,
            pt`A segurança estática, ${loading.staticSafety}, é menor que ${MIN_STATIC_SAFETY}.`,
          )),
    galling:
      analysis.lubrication === "C'" &&
      t(
        "At this speed the pins may gall, even in an oil stream: ask the maker.",
        "Nesta rotação os pinos podem engripar, mesmo com jato de óleo: consulte o fabricante.",
      ),
    small_pulley:
      small < TEETH.least &&
      t(
        en`The small sprocket has ${small} teeth; with under ${TEETH.least} the chain runs roughly and wears fast.`,
        pt`A roda menor tem ${small} dentes; com menos de ${TEETH.least} a corrente vibra e se desgasta depressa.`,
      ),
    many_teeth:
      large > TEETH.most &&
      t(
        en`A sprocket has ${large} teeth; with over ${TEETH.most} a slightly worn chain rides up on them.`,
        pt`Uma roda tem ${large} dentes; com mais de ${TEETH.most}, uma corrente pouco gasta já monta nos dentes.`,
      ),
    high_ratio: highRatio(large / small),
    odd_pitches:
      !isWhole(pitches / 2) &&
      t(
        en`The chain has ${pitches} pitches; only an even whole number closes without a weaker offset link.`,
        pt`A corrente tem ${pitches} elos; só um número inteiro par dispensa o elo de redução, que é mais fraco.`,
      ),
    center_range:
      (isBelow(center, nearest) || isAbove(center, farthest)) &&
      t(
        en`The center distance, ${center} mm, is outside the advised ${CENTER.least} to ${CENTER.most} pitches, ${nearest} to ${farthest} mm.`,
        pt`A distância entre centros, ${center} mm, está fora da faixa de ${CENTER.least} a ${CENTER.most} passos, de ${nearest} a ${farthest} mm.`,
      ),
    small_wrap: smallWrap(analysis.wrapAngle),
    nonstandard:
      unstocked.length > 0 &&
      t(
        en`No stock sprocket for this chain has ${unstocked} teeth: see CHAIN_STOCK_TEETH.`,
        pt`Não há roda de estoque com ${unstocked} dentes para esta corrente: veja CHAIN_STOCK_TEETH.`,
      ),
  });
}
