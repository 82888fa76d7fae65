import { t, type Text } from "../../common/text";
import { axis, chart, plot } from "../figures";
import {
  cases,
  each,
  heading,
  list,
  lookUp,
  measure,
  passing,
  pick,
  report,
  settings,
  step,
  whole,
  word,
  wordsOf,
} from "../parts";
import type { Template } from "../template";
import * as common from "./common";
import { lifeSteps } from "./life";
import { massPerLength, tensionSteps } from "./tensions";

const { HEADINGS } = common;
const LISTED = 10;
const BELTS = t("Belts", "Correias");
const DRIVE = common.driveOf("method");

const chosen = (key: string) => pick("drives", key, "chosen_row");

/** The table of grooves holds the classical sections only. */
const groove = (key: string, symbol: string, label: Text, unit = "mm") =>
  each(
    key,
    symbol,
    label,
    unit,
    `IF(LEN(section)=1,${lookUp("PULLEY_V_GROOVE(section,pitch_diameter,belt_count)", key)},"—")`,
    { digits: 1, source: "PULLEY_V_GROOVE" },
  );

export const vBeltSelect: Template = {
  id: "v-belt-select",
  title: t("Choosing a V-belt drive", "Seleção de uma transmissão por correias em V"),
  purpose: t(
    "Searches the sections and stock pulleys for a duty, and works through the drive that you choose.",
    "Pesquisa as seções e as polias comerciais para um serviço e detalha a transmissão que você escolher.",
  ),
  source: t("The chosen method's tables", "Tabelas do método escolhido"),
  inputs: [
    measure("driven_power", "Pu", t("Power that the machine takes", "Potência exigida pela máquina"), "power", 7.46),
    measure("efficiency", "η", t("Efficiency of the drive", "Rendimento da transmissão"), "ratio", 1, { max: 1 }),
    measure("driver_speed", "n₁", t("Speed of the driver", "Rotação do motor"), "rotationalSpeed", 1750),
    measure(
      "driven_speed",
      "n₂",
      t("Speed wanted of the machine", "Rotação desejada na máquina"),
      "rotationalSpeed",
      1175,
    ),
    measure("wanted_center", "C₀", t("Center distance wanted", "Distância entre centros desejada"), "length", 1050, {
      optional: true,
    }),
    measure("service_factor", "Ks", common.SERVICE_FACTOR, "ratio", 1.3, { min: 1 }),
    common.designFactor,
    word("method", t("Method", "Método"), wordsOf("BELT_V_SELECT", "method"), "shigley"),
    whole("chosen_row", "k", t("Row of the list to work through", "Linha da lista a detalhar"), 1, { max: LISTED }),
  ],
  steps: [
    heading(t("Search", "Busca")),
    step("power", "P", t("Power at the driver", "Potência no motor"), "kW", "driven_power/efficiency"),
    settings("options", passing("design_factor")),
    list({
      name: "drives",
      label: t("Drives that fit, the best first", "Transmissões que atendem, a começar pela melhor"),
      call: "BELT_V_SELECT(power,driver_speed,driven_speed,wanted_center,service_factor,method,options)",
      room: LISTED,
      shows: {
        rows: LISTED,
        columns: {
          belt: { heading: t("Belt", "Correia") },
          belt_count: { heading: BELTS, digits: 0 },
          small_diameter: { heading: "d", digits: 0 },
          large_diameter: { heading: "D", digits: 0 },
          center: { heading: "C", digits: 0 },
          driven_speed: { heading: "n₂", digits: 0 },
          belt_speed: { heading: "v", digits: 1 },
          safety_factor: { heading: "nfs", digits: 2 },
          life: { heading: t("Life", "Vida"), digits: 0 },
        },
      },
      none: t(
        "No drive fits. Try the method gates, another center distance, or two stages.",
        "Nenhuma transmissão atende. Tente o método gates, outra distância entre centros ou dois estágios.",
      ),
    }),
    heading(t("The chosen drive", "A transmissão escolhida")),
    step("belt", "", t("Belt", "Correia"), "", chosen("belt")),
    step("section", "", t("Section", "Seção"), "", 'LEFT(belt,IF(MID(belt,2,1)="V",2,1))'),
    step("small_diameter", "d", t("Small pulley", "Polia menor"), "mm", chosen("small_diameter"), { digits: 0 }),
    step("large_diameter", "D", t("Large pulley", "Polia maior"), "mm", chosen("large_diameter"), { digits: 0 }),
    step(
      "speed",
      "n",
      t("Speed of the small pulley", "Rotação da polia menor"),
      "rpm",
      `MAX(driver_speed,${chosen("driven_speed")})`,
      { digits: 0 },
    ),
    common.beltSpeed,
    common.pitchLength("method"),
    ...common.geometrySteps,
    ...common.sectionLimits("method"),
    HEADINGS.count,
    common.designPower,
    ...common.ratingSteps("method"),
    ...common.countSteps,
    HEADINGS.tensions,
    massPerLength,
    ...tensionSteps(),
    HEADINGS.life,
    ...lifeSteps,
    report("drive", `BELT_V_DRIVE(${DRIVE})`),
    heading(t("Grooves, for a classical section", "Canais, para uma seção clássica")),
    cases(
      [t("Small", "Menor"), t("Large", "Maior")],
      [
        each(
          "pitch_diameter",
          "dp",
          t("Pitch diameter", "Diâmetro primitivo"),
          "mm",
          ["small_diameter", "large_diameter"],
          { digits: 1 },
        ),
        groove("groove_angle", "φ", t("Groove angle", "Ângulo do canal"), "°"),
        groove("top_width", "ls", t("Width at the top", "Largura no topo")),
        groove("depth", "hc", t("Depth", "Profundidade")),
        groove("outside_diameter", "de", t("Outside diameter", "Diâmetro externo")),
        groove("face_width", "bf", t("Width of the face", "Largura da polia")),
      ],
    ),
  ],
  ownChecks: common.driveChecks,
  crossCheck: { result: "life", call: chosen("life") },
  figures: [
    common.scaleDrawing,
    chart(
      "scatter",
      t("Fewer belts take larger pulleys", "Menos correias exigem polias maiores"),
      axis(t("Large pulley", "Polia maior"), "mm"),
      axis(BELTS, "", { min: 0 }),
      [
        plot(t("The chosen one", "A escolhida"), "point", [["large_diameter", "belt_count"]]),
        plot(t("Listed drives", "Transmissões listadas"), "point", {
          xColumn: "drives_large_diameter",
          yColumn: "drives_belt_count",
        }),
      ],
    ),
  ],
  notes: common.closingNotes,
};
