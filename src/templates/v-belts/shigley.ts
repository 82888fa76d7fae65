import { t, type Text } from "../../common/text";
import { axis, chart, plot } from "../figures";
import { heading, report, settings, step } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const DRIVE = 'power,speed,small_diameter,large_diameter,belt,service_factor,"shigley",options';

const PLACES = [
  t("Slack span", "Ramo frouxo"),
  t("Large pulley", "Polia maior"),
  t("Tight span", "Ramo tenso"),
  t("Small pulley", "Polia menor"),
];

const roundTheBelt = (name: Text, forces: readonly (string | number)[]) =>
  plot(
    name,
    "columns",
    PLACES.map((place, i) => [place, forces[i] ?? 0] as const),
  );

const [SLACK, TIGHT] = ["slack_tension-centrifugal_tension", "tight_tension-centrifugal_tension"];

export const vBeltShigley: Template = {
  id: "v-belt-shigley",
  title: t("V-belt drive, by Shigley", "Transmissão por correias em V, pelo Shigley"),
  purpose: t(
    "Finds how many belts a given drive needs, their tensions and their life.",
    "Determina quantas correias uma dada transmissão exige, suas trações e sua vida.",
  ),
  source: common.SHIGLEY,
  inputs: [
    common.power(7.46),
    common.speed(1750),
    common.smallDiameter(188),
    common.largeDiameter(280),
    common.belt("B112"),
    ...common.serviceInputs,
    common.designFactor,
  ],
  steps: [
    heading(t("Geometry", "Geometria")),
    step("section", "", t("Section", "Seção"), "", "UPPER(LEFT(TRIM(belt),1))"),
    common.beltSpeed,
    step("pitch_length", "L", t("Pitch length", "Comprimento primitivo"), "mm", "BELT_V_PITCH_LENGTH(belt)", {
      digits: 1,
      source: t("Shigley, table 17-11", "Shigley, tabela 17-11"),
    }),
    ...common.geometrySteps,
    ...common.sectionLimits("min_diameter_shigley"),
    heading(t("Number of belts", "Número de correias")),
    step(
      "service_factor",
      "Ks",
      t("Service factor", "Fator de serviço"),
      "",
      "BELT_V_SERVICE_FACTOR(load,hours,driver)",
      {
        digits: 2,
        source: t("Shigley, table 17-15", "Shigley, tabela 17-15"),
      },
    ),
    common.designPower,
    step(
      "basic_power",
      "Pt",
      t("Tabulated rating of one belt", "Potência tabelada de uma correia"),
      "kW",
      "BELT_V_RATING(section,speed,small_diameter)",
      {
        source: t("Shigley, table 17-12", "Shigley, tabela 17-12"),
      },
    ),
    common.wrapFactor,
    step("length_factor", "K₂", t("Length factor", "Fator de comprimento"), "", "BELT_V_LENGTH_FACTOR(belt)", {
      digits: 2,
      source: t("Shigley, table 17-14", "Shigley, tabela 17-14"),
    }),
    step(
      "belt_power",
      "Pa",
      t("Allowable power of one belt", "Potência admissível de uma correia"),
      "kW",
      "wrap_factor*length_factor*basic_power",
      {
        source: "Shigley, eq. 17-17",
      },
    ),
    ...common.countSteps,
    heading(t("Tensions", "Trações")),
    common.massPerLength,
    ...common.tensionSteps,
    heading(t("Life", "Vida")),
    ...common.lifeSteps,
    settings("options", { design_factor: "design_factor" }),
    report("drive", `BELT_V_DRIVE(${DRIVE})`),
  ],
  checks: common.driveChecks,
  crossCheck: { result: "life", call: `BELT_V_LIFE(${DRIVE})` },
  figures: [
    common.scaleDrawing,
    chart(
      "stacked columns",
      t("Greatest tension round the belt", "Maior tração ao longo da correia"),
      axis(t("Place on the belt", "Posição na correia"), ""),
      axis(t("Tension in one belt", "Tração em uma correia"), "N"),
      [
        roundTheBelt(
          t("Centrifugal", "Centrífuga"),
          PLACES.map(() => "centrifugal_tension"),
        ),
        roundTheBelt(t("Span", "Do ramo"), [SLACK, TIGHT, TIGHT, TIGHT]),
        roundTheBelt(t("Bending", "Flexão"), [0, "bending_large", 0, "bending_small"]),
      ],
    ),
  ],
  notes: common.closingNotes,
};
