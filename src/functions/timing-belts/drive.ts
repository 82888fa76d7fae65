import { count, field, label, listFunction, options, quantity, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { GB_T_11362, TIMING_BELT_CHECKS } from "../../core/timing-belts/checks";
import { analyzeTimingDrive } from "../../core/timing-belts/drive";
import { FULL_MESH, timingRating } from "../../core/timing-belts/rating";
import { selectTimingDrives } from "../../core/timing-belts/selection";
import { maxRows } from "../common-arguments";
import * as drive from "../drives/arguments";
import { DRIVE_FIELDS, power, serviceFactor } from "../drives/arguments";
import { belt, largeTeeth, profile, smallTeeth } from "./arguments";

const speed = drive.smallPulleySpeed;
const width = quantity("length", label("largura", "Width of the belt", "Largura da correia"));

const RATING = {
  equation: String.raw`P_r = \left(K_z \min(w, w^{1.14})\,T_a - w\,m\,v^2\right) v \qquad w = \frac{b}{b_0} \qquad K_z = 1 - 0.2\,(6 - z_m)`,
  source: GB_T_11362,
};

const BELT = field("", "Belt", "Correia");
const WIDTH = field("mm", "Width of the belt", "Largura da correia");

export const beltTimingRating = valueFunction({
  ...RATING,
  name: "BELT_TIMING_RATING",
  summary: t(
    "Rated power in kW of an inch-pitch timing belt.",
    "Potência admissível em kW de uma correia sincronizadora em polegadas.",
  ),
  validity: t(
    "XL and L up to 50 m/s, H up to 40 m/s, XH and XXH up to 30 m/s. HTD ratings differ by maker and are not held.",
    "XL e L até 50 m/s, H até 40 m/s, XH e XXH até 30 m/s. As potências HTD variam com o fabricante e não são tabeladas.",
  ),
  notes: t("Kz is held between 0 and 1.", "Kz fica limitado entre 0 e 1."),
  args: {
    profile,
    speed,
    smallTeeth,
    width,
    teethInMesh: count(
      label("dentes_engrenados", "Teeth in mesh on the small pulley", "Dentes engrenados na polia menor"),
    ).default(FULL_MESH),
  },
  example: ["H", 1440, 18, 50.8],
  unit: "kW",
  compute: (duty) => timingRating(duty, duty.width),
});

export const beltTimingDrive = reportFunction({
  ...RATING,
  name: "BELT_TIMING_DRIVE",
  summary: t(
    "Full check of a timing-belt drive: geometry, mesh, forces and rating.",
    "Verificação completa de correia sincronizadora: geometria, engrenamento, forças e potência.",
  ),
  keywords: "toothed synchronous HTD dentada",
  validity: t(
    "Open drives of two pulleys. The power of an HTD belt is checked only with the option rated_power.",
    "Transmissões abertas de duas polias. A potência de uma correia HTD só é verificada com a opção rated_power.",
  ),
  notes: t(
    "An inch belt with no width and no rated_power gets the narrowest standard width that carries the design power, or else the widest.",
    "Uma correia em polegadas sem largura nem rated_power recebe a menor largura padrão que transmite a potência de projeto, ou então a maior.",
  ),
  args: {
    power,
    speed,
    smallTeeth,
    largeTeeth,
    belt,
    serviceFactor,
    options: options({
      width: width
        .as(label("largura", "Width, in place of the designation's", "Largura, no lugar da que consta na designação"))
        .optional(),
      ratedPower: power
        .as(
          label(
            "potência_admissível",
            "The maker's fully corrected rating of this belt",
            "Potência desta correia pelo fabricante, já corrigida",
          ),
        )
        .optional(),
    }),
  },
  example: [4, 1440, 18, 52, "570H", 1.5],
  compute: analyzeTimingDrive,
  rows: {
    belt: BELT,
    pitch: field("mm", "Pitch", "Passo"),
    beltTeeth: field("", "Teeth of the belt", "Dentes da correia"),
    pitchLength: DRIVE_FIELDS.pitchLength,
    smallDiameter: DRIVE_FIELDS.smallDiameter,
    largeDiameter: DRIVE_FIELDS.largeDiameter,
    smallOutsideDiameter: field("mm", "Outside diameter of the small pulley", "Diâmetro externo da polia menor"),
    largeOutsideDiameter: field("mm", "Outside diameter of the large pulley", "Diâmetro externo da polia maior"),
    speedRatio: DRIVE_FIELDS.speedRatio,
    largeSpeed: DRIVE_FIELDS.largeSpeed,
    beltSpeed: DRIVE_FIELDS.beltSpeed,
    center: DRIVE_FIELDS.center,
    wrapAngle: DRIVE_FIELDS.wrapAngle,
    minTeeth: field("", "Fewest teeth at this speed", "Mínimo de dentes nesta rotação"),
    teethInMesh: field("", "Whole teeth in mesh on the small pulley", "Dentes inteiros engrenados na polia menor"),
    meshFactor: field("", "Mesh factor Kz", "Fator de engrenamento Kz"),
    designPower: DRIVE_FIELDS.designPower,
    torque: field(
      "N·m",
      "Torque on the small pulley; at the nominal power",
      "Torque na polia menor; na potência nominal",
    ),
    netTension: DRIVE_FIELDS.netTension,
    shaftLoad: field("N", "Load on each shaft; by the usual estimate", "Carga em cada eixo; pela estimativa usual"),
    width: WIDTH,
    ratedPower: field("kW", "Rated power of the belt", "Potência admissível da correia"),
    safetyFactor: DRIVE_FIELDS.safetyFactor,
  },
  checks: TIMING_BELT_CHECKS,
});

export const beltTimingSelect = listFunction({
  ...RATING,
  name: "BELT_TIMING_SELECT",
  summary: t(
    "The smallest timing-belt drive of each inch profile for a power and two speeds.",
    "A menor transmissão sincronizadora de cada perfil em polegadas para uma potência e duas rotações.",
  ),
  keywords: "choose design toothed selecionar escolher dimensionar dentada",
  validity: t(
    "Profiles XL to XXH, on pulleys of 10 to 120 teeth, with stock belts that raise no warning.",
    "Perfis XL a XXH, em polias de 10 a 120 dentes, com correias padrão que não geram aviso.",
  ),
  notes: t("The driven speed may be the higher.", "A rotação movida pode ser a maior."),
  args: {
    power,
    speed: drive.driverSpeed,
    drivenSpeed: drive.drivenSpeed,
    center: drive.center,
    serviceFactor,
    options: options({
      speedTolerance: drive.speedTolerance.default(0.02),
      centerTolerance: drive.centerTolerance,
      maxRows,
    }),
  },
  example: [4, 1440, 500, 500, 1.5],
  compute: selectTimingDrives,
  columns: {
    belt: BELT,
    width: WIDTH,
    smallTeeth: field("", "Teeth of the small pulley", "Dentes da polia menor"),
    largeTeeth: field("", "Teeth of the large pulley", "Dentes da polia maior"),
    center: DRIVE_FIELDS.center,
    drivenSpeed: DRIVE_FIELDS.drivenSpeed,
    beltSpeed: DRIVE_FIELDS.beltSpeed,
    safetyFactor: DRIVE_FIELDS.safetyFactor,
  },
});
