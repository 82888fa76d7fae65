// Leather, polyamide and urethane belts, tensioned so that the tight span carries the allowable tension.
import { GRAVITY } from "../../common/constants";
import { t, type Text } from "../../common/text";
import { driveDrawing, tangents } from "../drives/drawing";
import * as drive from "../drives/steps";
import { arrow, curve, lettering, type Point } from "../figures";
import { heading, list, lookUp, measure, passing, report, settings, step, word, wordsOf } from "../parts";
import type { Template } from "../template";
import * as common from "./common";

const { DRIVE_LABELS, shigleyTable } = drive;
const { LABELS, PULLEYS } = common;

const DUTY = `power,speed,${PULLEYS},center`;
const IS_URETHANE = 'LEFT(belt)="U",LEFT(belt)="R"';
const ofBelt = (key: string) => lookUp("data", key);
const TABLED = shigleyTable("17-2");

const beltInputs = (belt: string, width: number | string, edition: string) => [
  word("belt", DRIVE_LABELS.belt, wordsOf("BELT_FLAT_DRIVE", "belt"), belt, {
    hint: t("L leather; F, A polyamide; U, R urethane", "L couro; F, A poliamida; U, R uretano"),
  }),
  measure("width", "b₀", t("Width chosen", "Largura escolhida"), "length", width, {
    optional: true,
    hint: t("Empty: the least. Urethane keeps its own", "Vazio: a mínima. O uretano mantém a sua"),
  }),
  word("edition", t("Edition of the tables", "Edição das tabelas"), wordsOf("BELT_FLAT_DRIVE", "edition"), edition),
];

const options = settings("options", passing("service_factor", "design_factor", "layout", "edition"));

const beltSteps = [
  heading(t("The belt", "A correia")),
  report("data", "BELT_FLAT_DATA(belt,edition)"),
  step(
    "fixed_width",
    "bu",
    t("Fixed width, of urethane only", "Largura fixa, só do uretano"),
    "mm",
    `IF(OR(${IS_URETHANE}),${ofBelt("width")},"")`,
    { ...TABLED, digits: 1 },
  ),
  step("thickness", "t", LABELS.thickness, "mm", ofBelt("thickness"), { ...TABLED, digits: 2 }),
  step(
    "tension_per_width",
    "Fa",
    t("Allowable tension per width", "Tração admissível por largura"),
    "N/mm",
    ofBelt("tension_per_width"),
    { ...TABLED, digits: 2 },
  ),
  step("density", "ρ", t("Density", "Massa específica"), "kg/m³", ofBelt("density"), { ...TABLED, digits: 0 }),
  step("friction", "f", LABELS.friction, "", ofBelt("friction"), { ...TABLED, digits: 2 }),
  heading(LABELS.geometry),
  ...common.geometrySteps,
  heading(t("Width", "Largura")),
  drive.designPower(),
  common.designTorque(drive.torqueOf("design_power", "speed")),
  common.netTension,
  drive.tensionRatio(),
  step("pulley_factor", "Cp", t("Pulley factor", "Fator de polia"), "", "BELT_FLAT_CP(belt,small_diameter)", {
    ...shigleyTable("17-4"),
    digits: 2,
  }),
  step("velocity_factor", "Cv", t("Velocity factor", "Fator de velocidade"), "", "BELT_FLAT_CV(belt,belt_speed)", {
    digits: 2,
    source: t("Shigley, figure 17-9", "Shigley, figura 17-9"),
  }),
  report(
    "drive",
    `BELT_FLAT_DRIVE(belt,${DUTY},IF(fixed_width="",width,""),options)`,
    t(
      "This belt cannot pull the load: it is too narrow or runs too fast. Take a wider or stronger one, or other pulleys.",
      "Esta correia não puxa a carga: é estreita ou rápida demais. Use uma mais larga ou mais forte, ou outras polias.",
    ),
  ),
  step(
    "usable_tension",
    "a",
    LABELS.usableTension,
    "N/mm",
    "tension_per_width*pulley_factor*velocity_factor-density*thickness*belt_speed^2/1E6",
  ),
  common.minWidth(`IF(fixed_width="",${common.leastWidth("usable_tension")},"")`),
  step("belt_width", "b", DRIVE_LABELS.width, "mm", 'IF(fixed_width<>"",fixed_width,IF(width="",min_width,width))', {
    digits: 1,
    twin: lookUp("drive", "width"),
  }),
  heading(LABELS.tensions),
  step(
    "area",
    "A",
    t("Area of the section", "Área da seção"),
    "mm²",
    'IF(LEFT(belt)="R",PI()*belt_width^2/4,belt_width*thickness)',
    { digits: 1 },
  ),
  step("mass_per_length", "m", LABELS.massPerLength, "kg/m", "density*area/1E6"),
  drive.centrifugalTension,
  drive.tightTension("belt_width*tension_per_width*pulley_factor*velocity_factor"),
  drive.slackTension,
  drive.initialTension(),
  common.developedFriction("tight_tension-centrifugal_tension", "slack_tension-centrifugal_tension"),
  drive.shaftLoad,
  step(
    "max_power",
    "Pmax",
    t("Greatest power without slip", "Maior potência sem deslizar"),
    "kW",
    "(tight_tension-centrifugal_tension)*(1-1/tension_ratio)*belt_speed/1000",
  ),
  step(
    "safety_factor",
    "ns",
    t("Safety factor against slip", "Fator de segurança ao deslizamento"),
    "",
    "max_power/(power*service_factor)",
    { digits: 2 },
  ),
  step(
    "shigley_safety",
    "nfs",
    t("Shigley's safety factor", "Fator de segurança do Shigley"),
    "",
    "design_power/(power*service_factor)",
    { digits: 2 },
  ),
  step(
    "dip",
    "y",
    t("Dip of a level span at rest", "Flecha de um ramo horizontal parado"),
    "mm",
    `mass_per_length*${GRAVITY}*center^2/(8000*initial_tension)`,
    { digits: 2 },
  ),
  common.minPulley("17-2, 17-3"),
];

const shared = {
  source: common.SHIGLEY,
  ownChecks: common.beltChecks("belt_width"),
  crossCheck: { result: "safety_factor", call: lookUp("drive", "safety_factor") },
  notes: [
    t(
      "Shigley's safety factor always equals the design factor, even when the belt slips; the one against slip shows the true margin.",
      "O fator de segurança do Shigley é sempre igual ao de projeto, mesmo que a correia deslize; o fator ao deslizamento mostra a margem real.",
    ),
    t(
      "The fitter sets the initial tension by the dip, measured at mid-span with the drive at rest.",
      "O montador ajusta a tração inicial pela flecha, medida no meio do vão com a transmissão parada.",
    ),
  ],
};

/** The pulleys are drawn near each other, and the dip far larger than it is. */
function tensionSketch() {
  const sketch = { ...drive.OPEN_DRIVE, center: "4*large_diameter", isCrossed: common.IS_CROSSED };
  const { upper, lower } = tangents(sketch);
  const along = ([[x0, y0], [x1, y1]]: [Point, Point], share: number | string, rise = "0"): Point => [
    `(${x0})*(1-${share})+(${x1})*${share}`,
    `(${y0})*(1-${share})+(${y1})*${share}+large_diameter*(${rise})`,
  ];
  const [x, y] = along(upper, "u", "-0.8*u*(1-u)");
  return driveDrawing(t("Tensions and dip, not to scale", "Trações e flecha, fora de escala"), sketch, [
    curve("center", { samples: 13, x: String(x), y: String(y) }),
    arrow("thin", along(upper, 0.5), along(upper, 0.5, "-0.2")),
    lettering(along(upper, 0.5), "y", "top"),
    arrow("force", along(upper, 0), along(upper, 0.15)),
    lettering(along(upper, 0.1, "0.03"), "F₂", "top"),
    arrow("force", along(lower, 0), along(lower, 0.25)),
    lettering(along(lower, 0.1, "-0.03"), "F₁", "bottom"),
  ]);
}

export const flatBeltCheck: Template = {
  ...shared,
  id: "flat-belt-check",
  title: t("Checking a flat belt", "Verificação de correia plana"),
  purpose: t(
    "Finds the tensions of a given flat belt, and whether it carries the power without slip.",
    "Determina as trações de uma dada correia plana e se ela transmite a potência sem deslizar.",
  ),
  inputs: [
    ...beltInputs("F-1", 150, "si"),
    drive.power(1.5),
    drive.speed(1750),
    common.driverDiameter(50),
    common.drivenDiameter(100),
    drive.center(2700),
    common.layout,
    drive.serviceFactor(1.25),
    drive.designFactor(1),
  ],
  steps: [options, ...beltSteps],
  figures: [tensionSketch()],
};

const crown = (pulley: string, symbol: string, label: Text) =>
  step(`${pulley}_crown`, symbol, label, "mm", `IFNA(BELT_FLAT_CROWN(${pulley}_diameter,belt_width),"—")`, {
    ...shigleyTable("17-5"),
    digits: 2,
  });

export const flatBeltDesign: Template = {
  ...shared,
  id: "flat-belt-design",
  title: t("Designing a flat-belt drive", "Projeto de transmissão por correia plana"),
  purpose: t(
    "Lists the belts that carry a duty, each at its least width, and checks the one that you choose.",
    "Lista as correias que atendem ao serviço, cada uma em sua largura mínima, e verifica a que você escolher.",
  ),
  inputs: [
    drive.power("15 hp"),
    drive.speed(1750),
    common.driverDiameter("6 in"),
    common.drivenDiameter("18 in"),
    drive.center("8 ft"),
    common.layout,
    drive.serviceFactor(1.25),
    drive.designFactor(1.1),
    heading(t("Your choice", "Sua escolha")),
    ...beltInputs("A-3", "6 in", "us"),
  ],
  steps: [
    options,
    list({
      name: "belts",
      label: t("Belts that carry the duty, the narrowest first", "Correias que atendem, da mais estreita à mais larga"),
      call: `BELT_FLAT_SELECT(${DUTY},options)`,
      room: 10,
      shows: {
        rows: 6,
        columns: {
          belt: { heading: DRIVE_LABELS.belt },
          width: { heading: LABELS.minWidth, digits: 1 },
          tight_tension: { heading: "F₁", digits: 0 },
          initial_tension: { heading: "Fi", digits: 0 },
          min_pulley: { heading: LABELS.minPulley, digits: 1 },
        },
      },
      none: t(
        "No listed belt carries this power on these pulleys. Try larger pulleys, or smaller ones if the belt runs above 30 m/s.",
        "Nenhuma correia listada transmite esta potência nestas polias. Tente polias maiores, ou menores se a correia passa de 30 m/s.",
      ),
    }),
    ...beltSteps,
    heading(t("Pulleys", "Polias")),
    crown("driver", "h₁", t("Crown of the driving pulley", "Abaulamento da polia motora")),
    crown("driven", "h₂", t("Crown of the driven pulley", "Abaulamento da polia movida")),
  ],
  figures: [common.frictionChart("belt_width", "(tight_tension-centrifugal_tension)/belt_width")],
};
