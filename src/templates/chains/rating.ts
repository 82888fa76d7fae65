import { t } from "../../common/text";
import * as drive from "../drives/steps";
import { axis, chart, plot, sweep } from "../figures";
import { heading, step, whole } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { LABELS } = common;

const RATING = t("Rating of one strand", "Capacidade de uma fileira");
const HERE = t("This sprocket", "Esta roda");
const powerBy = (method: string) => `CHAIN_POWER(chain,speed,teeth,1,pitches,life,"${method}")`;
const failure = (plates: string, rollers: string) => `IF(link_limit<=roller_limit,"${plates}","${rollers}")`;

// On logarithmic axes both limits are straight lines, so their ends and their crossing draw them.
const [SLOWEST, FASTEST] = ["MIN(speed,peak_speed/8)", "MAX(speed,2*peak_speed)"];
const linkPlatesAt = (speed: string) => [speed, `link_limit*(${speed}/speed)^0.9`] as const;
const rollersAt = (speed: string) => [speed, `roller_limit*(speed/(${speed}))^1.5`] as const;

export const chainRating: Template = {
  id: "chain-rating",
  title: t("Power rating of a roller chain", "Capacidade de uma corrente de rolos"),
  purpose: t(
    "Finds whether the link plates or the rollers limit the power of one strand.",
    "Determina se são as placas ou os rolos que limitam a potência de uma fileira.",
  ),
  source: common.SHIGLEY,
  inputs: [
    common.chain("40"),
    whole("teeth", "N", LABELS.smallTeeth, 21, common.FEWEST_TEETH),
    drive.speed(2000, LABELS.smallSpeed),
    whole("pitches", "Lp", LABELS.pitches, 100),
    common.life(15_000),
  ],
  steps: [
    ...common.chainSteps,
    heading(t("Rating", "Capacidade")),
    ...common.limitSteps("teeth", "speed", "pitches"),
    step("rating", "H", RATING, "kW", "MIN(link_limit,roller_limit)"),
    step(
      "failure",
      "",
      t("What fails first", "O que falha primeiro"),
      "",
      t(failure("link plates", "rollers"), failure("placas", "rolos")),
    ),
    step(
      "peak_speed",
      "np",
      t("Speed of the greatest rating", "Rotação da maior capacidade"),
      "rpm",
      "speed*(roller_limit/link_limit)^(1/2.4)",
      { digits: 0, source: "H₁ = H₂" },
    ),
    step(
      "table_rating",
      "Ht",
      t("Rating by the table, corrected", "Capacidade pela tabela, corrigida"),
      "kW",
      powerBy("table"),
      drive.shigleyTable("17-20"),
    ),
    heading(t("The sprocket", "A roda")),
    step("diameter", "d", LABELS.smallDiameter, "mm", common.pitchDiameter("teeth"), {
      digits: 2,
      twin: "CHAIN_SPROCKET_DIAMETER(chain,teeth)",
    }),
    common.variation("teeth"),
  ],
  ownChecks: [common.teethCheck("teeth")],
  crossCheck: { result: "rating", call: powerBy("formula") },
  figures: [
    chart(
      "scatter",
      t("The two limits against speed", "Os dois limites em função da rotação"),
      axis(LABELS.smallSpeed, "rpm", { isLog: true }),
      axis(t("Power", "Potência"), "kW", { isLog: true }),
      [
        plot(RATING, "line", [linkPlatesAt(SLOWEST), linkPlatesAt("peak_speed"), rollersAt(FASTEST)]),
        plot(LABELS.linkLimit, "dashed", [linkPlatesAt("peak_speed"), linkPlatesAt(FASTEST)]),
        plot(LABELS.rollerLimit, "dashed", [rollersAt("peak_speed/2"), rollersAt("peak_speed")]),
        plot(HERE, "point", [["speed", "rating"]]),
      ],
    ),
    chart(
      "scatter",
      t("Chordal variation against teeth", "Variação cordal em função dos dentes"),
      axis(LABELS.smallTeeth, ""),
      axis(LABELS.variation, "%", { min: 0 }),
      [
        plot(LABELS.variation, "line", sweep(8, "MAX(40,teeth)", common.variationOf("x"), { samples: 33 })),
        plot(HERE, "point", [["teeth", "variation"]]),
      ],
    ),
  ],
  notes: [
    t(
      "The link plates fail by fatigue, and the rollers by impact. Past the table's last speed the pins gall, and neither equation holds.",
      "As placas falham por fadiga, e os rolos por impacto. Além da última rotação da tabela os pinos engripam, e nenhuma das equações vale.",
    ),
    common.BASIS_NOTE,
  ],
};
