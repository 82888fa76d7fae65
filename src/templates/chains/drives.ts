// The sheets of a whole roller-chain drive.
import { t } from "../../common/text";
import { MIN_STATIC_SAFETY } from "../../core/chains/drive";
import { driveDrawing } from "../drives/drawing";
import * as drive from "../drives/steps";
import { axis, chart, plot, sweep } from "../figures";
import { atLeast, atMost, heading, list, measure, passing, settings, step, word, wordsOf } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { DRIVE_LABELS } = drive;
const { LABELS } = common;

const GEOMETRY = heading(t("Geometry", "Geometria"));
const SPAN = t("Center distance in pitches", "Entre-centros em passos");
const STATIC_SAFETY = t("Safety against breaking", "Segurança à ruptura");
const STRAND_COUNTS = [1, 2, 3, 4, 5, 6, 8];

const shared = {
  source: common.SHIGLEY,
  crossCheck: { result: "allowable_power", call: "CHAIN_POWER(chain,small_speed,small_teeth,strands,pitches,life)" },
};

/** No. 41 is made with one strand only. */
const powerWith = (strands: number) =>
  `IF(AND(size=41,${strands}>1),0,allowable_power*CHAIN_K2(${strands})/strand_factor)`;

export const chainCheck: Template = {
  ...shared,
  id: "chain-check",
  title: t("Checking a roller-chain drive", "Verificação de transmissão por corrente de rolos"),
  purpose: t(
    "Finds the length of a given chain, the power that it may carry and its lubrication.",
    "Determina o comprimento de uma dada corrente, a potência que ela admite e sua lubrificação.",
  ),
  inputs: [
    common.chain("40"),
    ...common.sprockets(4, 21, 84),
    drive.speed(2000),
    drive.wantedCenter(508),
    common.life(20_000),
    word(
      "rounding",
      t("Rounding of the pitches", "Arredondamento dos elos"),
      wordsOf("CHAIN_PITCHES", "rounding", "even", "nearest"),
      "nearest",
      { hint: t("An even number needs no offset link", "Um número par dispensa o elo de redução") },
    ),
  ],
  steps: [
    settings("options", passing("life", "rounding")),
    ...common.chainSteps,
    GEOMETRY,
    step("span", "c", SPAN, "", "center/pitch", { digits: 2 }),
    ...common.geometrySteps(`IF(rounding="even",${common.EVEN_PITCHES},ROUND(exact_pitches,0))`),
    ...common.ratingSteps('center,strands,"",options'),
    step("allowable_tension", "Fa", LABELS.tension, "N", "1000*allowable_power/chain_speed", { digits: 0 }),
  ],
  ownChecks: common.driveChecks,
  figures: [
    chart(
      "columns",
      t("Allowable power against strands", "Potência admissível em função das fileiras"),
      axis(LABELS.strands, ""),
      axis(LABELS.allowablePower, "kW", { min: 0 }),
      [
        plot(
          LABELS.allowablePower,
          "columns",
          STRAND_COUNTS.map((count) => [count, powerWith(count)] as const),
        ),
      ],
    ),
    chart(
      "scatter",
      t("Tension at this power, against the driver's teeth", "Tração nesta potência, em função dos dentes da motora"),
      axis(LABELS.driverTeeth, ""),
      axis(t("Tension", "Tração"), "N", { min: 0 }),
      [
        plot(LABELS.tension, "line", sweep(11, "MAX(35,teeth1)", "allowable_tension*teeth1/x")),
        plot(t("This drive", "Esta transmissão"), "point", [["teeth1", "allowable_tension"]]),
      ],
    ),
  ],
  notes: [
    t(
      "No load is checked here: the allowable power must reach your power times its service factor. The sheet chain-design checks that, and the safety against breaking.",
      "Nenhuma carga é verificada aqui: a potência admissível deve alcançar a sua vezes o fator de serviço. A planilha chain-design verifica isso e a segurança à ruptura.",
    ),
    ...common.DRIVE_NOTES,
  ],
};

export const chainDesign: Template = {
  ...shared,
  id: "chain-design",
  title: t("Designing a roller-chain drive", "Projeto de transmissão por corrente de rolos"),
  purpose: t(
    "Lists the chains that carry a duty, and checks the drive that you choose.",
    "Lista as correntes que atendem ao serviço e verifica a transmissão que você escolher.",
  ),
  inputs: [
    drive.power("90 hp"),
    drive.speed(300),
    drive.wantedSpeed(150),
    word("load", t("Shock of the load", "Choque da carga"), wordsOf("CHAIN_SERVICE_FACTOR", "load"), "moderate"),
    word("driver", t("Driver", "Acionamento"), wordsOf("CHAIN_SERVICE_FACTOR", "driver"), "electric"),
    drive.designFactor(1.5),
    common.life(15_000),
    heading(t("Your choice", "Sua escolha")),
    common.chain("140"),
    ...common.sprockets(3, 17, 34),
    measure("span", "c", SPAN, "number", 25, { max: 80, hint: t("Best from 30 to 50", "De preferência de 30 a 50") }),
  ],
  steps: [
    heading(t("Search", "Busca")),
    step("service_factor", "Ks", DRIVE_LABELS.serviceFactor, "", "CHAIN_SERVICE_FACTOR(load,driver)", {
      digits: 2,
      source: t("Mott, table 7-17", "Mott, tabela 7-17"),
    }),
    drive.designPower(),
    settings("search", passing("design_factor", "life")),
    settings("options", passing("service_factor", "design_factor", "life")),
    list({
      name: "chains",
      label: t(
        "Chains that carry the duty at 40 pitches, the lightest first",
        "Correntes que atendem com 40 passos entre centros, da mais leve à mais pesada",
      ),
      call: 'CHAIN_SELECT(power,speed,driven_speed,service_factor,"",search)',
      room: 10,
      shows: {
        rows: 6,
        columns: {
          chain: { heading: t("Chain", "Corrente"), digits: 0 },
          strands: { heading: t("Strands", "Fileiras"), digits: 0 },
          teeth1: { heading: "N₁", digits: 0 },
          teeth2: { heading: "N₂", digits: 0 },
          pitches: { heading: "Lp", digits: 0 },
          center: { heading: "C", digits: 0 },
          driven_speed: { heading: "n₂′", digits: 1 },
          allowable_power: { heading: "Ha", digits: 1 },
          safety_factor: { heading: DRIVE_LABELS.safety, digits: 2 },
          lubrication: { heading: t("Oil", "Óleo") },
          mass_per_length: { heading: t("Mass", "Massa"), digits: 1 },
        },
      },
      none: t(
        "No chain of up to four strands carries this duty on stock sprockets. Try two stages, or two drives side by side.",
        "Nenhuma corrente de até quatro fileiras atende com rodas de estoque. Tente dois estágios, ou duas transmissões em paralelo.",
      ),
    }),
    ...common.chainSteps,
    GEOMETRY,
    ...common.geometrySteps(common.EVEN_PITCHES),
    ...common.ratingSteps("span*pitch,strands,power,options"),
    heading(t("Load", "Carga")),
    step("safety_factor", "nfs", DRIVE_LABELS.safety, "", "allowable_power/(power*service_factor)", { digits: 2 }),
    drive.torque("speed", t("Torque on the driving sprocket", "Torque na roda motora")),
    step("tension", "F", t("Tension", "Tração"), "N", "1000*power/chain_speed", { digits: 0 }),
    step("static_safety", "nu", STATIC_SAFETY, "", "strands*breaking_force/(tension*service_factor)", {
      digits: 1,
      source: "CEFET-RJ",
    }),
  ],
  ownChecks: [
    atLeast(DRIVE_LABELS.safety, "safety_factor", "design_factor", "", 2),
    atLeast(STATIC_SAFETY, "static_safety", MIN_STATIC_SAFETY, "", 1),
    atMost(t("Error of the driven speed", "Erro da rotação movida"), "100*ABS(real_speed/driven_speed-1)", 4, "%", 1),
    ...common.driveChecks,
  ],
  figures: [
    driveDrawing(t("The pitch circles and the chain, to scale", "Os círculos primitivos e a corrente, em escala"), {
      ...drive.OPEN_DRIVE,
      center: "real_center",
    }),
  ],
  notes: common.DRIVE_NOTES,
};
