import accelerationCsv from "../../../catalogs/cranes/acceleration.csv";
import accessLoadsCsv from "../../../catalogs/cranes/access_loads.csv";
import dinClassesCsv from "../../../catalogs/cranes/din_classes.csv";
import groupsCsv from "../../../catalogs/cranes/groups.csv";
import hoistDiametersCsv from "../../../catalogs/cranes/hoist_diameters.csv";
import loadCasesCsv from "../../../catalogs/cranes/load_cases.csv";
import mechanismGroupsCsv from "../../../catalogs/cranes/mechanism_groups.csv";
import mxCsv from "../../../catalogs/cranes/mx.csv";
import mxSteelMillCsv from "../../../catalogs/cranes/mx_steel_mill.csv";
import psiCsv from "../../../catalogs/cranes/psi.csv";
import utilizationCsv from "../../../catalogs/cranes/utilization.csv";
import windCsv from "../../../catalogs/cranes/wind.csv";
import windShapeCsv from "../../../catalogs/cranes/wind_shape.csv";
import { same, t } from "../../common/text";
import { code, figure, numeral, optionalFigure, prose, term, word } from "../columns";
import { HEADINGS } from "../headings";
import { reprinted } from "../sources";
import { table } from "../table";

const nbr = (number: string) =>
  reprinted(t(`ABNT NBR 8400:1984, table ${number}`, `ABNT NBR 8400:1984, tabela ${number}`));

const CLASS = t("Class", "Classe");

export const utilization = table({
  csv: utilizationCsv,
  title: t("Classes of utilization", "Classes de utilização"),
  source: nbr("1"),
  columns: {
    class: code(CLASS, ["A", "B", "C", "D"]),
    max_cycles: figure(t("Cycles up to", "Ciclos até")),
    use: prose(t("Use", "Uso")),
  },
});

export const groups = table({
  csv: groupsCsv,
  title: t("Groups of the structure", "Grupos da estrutura"),
  source: nbr("2, 4"),
  columns: {
    state: figure(t("Load state", "Estado de carga")),
    id: term(HEADINGS.name),
    p_thirds: figure(t("P, in thirds", "P, em terços")),
    A: figure(t("Class A", "Classe A")),
    B: figure(t("Class B", "Classe B")),
    C: figure(t("Class C", "Classe C")),
    D: figure(t("Class D", "Classe D")),
    loads: prose(t("Loads", "Cargas")),
  },
});

export const mx = table({
  csv: mxCsv,
  title: t("Amplifying coefficient Mx", "Coeficiente de majoração Mx"),
  source: nbr("10"),
  columns: {
    group: figure(HEADINGS.group),
    mx: figure(same("Mx")),
  },
});

export const mxSteelMill = table({
  csv: mxSteelMillCsv,
  title: t("Mx of steel-mill cranes", "Mx de equipamentos siderúrgicos"),
  source: nbr("11"),
  note: t(
    "Where each band of Mx ends is not confirmed, so the last row of a band takes the next value.",
    "O fim de cada faixa de Mx não está confirmado, e por isso a última linha da faixa recebe o valor seguinte.",
  ),
  columns: {
    id: term(HEADINGS.name),
    mx: figure(same("Mx")),
    mx_as_read: figure(t("Mx as read", "Mx como lido")),
    equipment: prose(t("Equipment", "Equipamento")),
  },
});

export const psi = table({
  csv: psiCsv,
  title: t("Dynamic coefficient ψ (psi)", "Coeficiente dinâmico ψ (psi)"),
  source: t(
    "ABNT NBR 8400:1984, table 5; NBR 8400-1:2019, table 12",
    "ABNT NBR 8400:1984, tabela 5; NBR 8400-1:2019, tabela 12",
  ),
  columns: {
    id: term(t("Crane or class", "Equipamento ou classe")),
    edition: numeral(HEADINGS.edition),
    base: figure(same("Base")),
    slope_s_per_m: figure(t("Slope", "Inclinação"), "s/m"),
    floor: figure(t("Least ψ", "ψ mínimo")),
    max_speed_m_s: figure(HEADINGS.highestSpeed, "m/s"),
  },
});

export const acceleration = table({
  csv: accelerationCsv,
  title: t("Times and accelerations of travel", "Tempos e acelerações de translação"),
  source: nbr("6"),
  columns: {
    duty: word(HEADINGS.duty),
    speed_m_s: figure(HEADINGS.speed, "m/s"),
    time_s: figure(t("Time", "Tempo"), "s"),
    acceleration_m_s2: figure(t("Acceleration", "Aceleração"), "m/s²"),
  },
});

export const wind = table({
  csv: windCsv,
  title: t("Wind speeds and pressures", "Velocidades e pressões do vento"),
  source: nbr("7"),
  columns: {
    max_height_m: optionalFigure(t("Up to height", "Até a altura"), "m"),
    service_speed_m_s: figure(t("Service speed", "Velocidade de serviço"), "m/s"),
    service_pressure_pa: figure(t("Service pressure", "Pressão de serviço"), "Pa"),
    storm_speed_m_s: figure(t("Storm speed", "Velocidade de tempestade"), "m/s"),
    storm_pressure_pa: figure(t("Storm pressure", "Pressão de tempestade"), "Pa"),
  },
});

export const windShape = table({
  csv: windShapeCsv,
  title: t("Shape coefficients for wind", "Coeficientes aerodinâmicos"),
  source: nbr("8"),
  columns: {
    shape: word(HEADINGS.shape),
    slenderness: optionalFigure(t("Slenderness", "Esbeltez")),
    tube_number: prose(same("d·√(p/10)")),
    coefficient: figure(t("Coefficient C", "Coeficiente C")),
  },
});

export const loadCases = table({
  csv: loadCasesCsv,
  title: t("Load cases", "Casos de solicitação"),
  source: nbr("12"),
  columns: {
    load_case: code(t("Case", "Caso")),
    divisor: figure(t("Divisor of the yield strength", "Divisor da tensão de escoamento")),
    meaning: prose(t("Meaning", "Significado")),
  },
});

export const accessLoads = table({
  csv: accessLoadsCsv,
  title: t("Loads on walkways and rails", "Cargas em passadiços e guarda-corpos"),
  source: t("CEFET-RJ, Máquinas de Transporte, section 2.2", "CEFET-RJ, Máquinas de Transporte, seção 2.2"),
  columns: {
    place: prose(t("Place", "Local")),
    force_n: figure(t("Force", "Força"), "N"),
    direction: prose(t("Direction", "Direção")),
  },
});

export const mechanismGroups = table({
  csv: mechanismGroupsCsv,
  title: t("Groups of hoist mechanisms", "Grupos de mecanismos de elevação"),
  source: t(
    "ISO 4301-1:1986, as in a Tractel chain hoist manual",
    "ISO 4301-1:1986, conforme um manual de talhas Tractel",
  ),
  columns: {
    id: term(t("Load spectrum", "Espectro de carga")),
    code: code(HEADINGS.code),
    max_k: figure(t("k up to", "k até")),
    M3_h: figure(t("M3, daily use up to", "M3, uso diário até"), "h"),
    M4_h: figure(t("M4, daily use up to", "M4, uso diário até"), "h"),
    M5_h: figure(t("M5, daily use up to", "M5, uso diário até"), "h"),
    M6_h: figure(t("M6, daily use up to", "M6, uso diário até"), "h"),
    M7_h: figure(t("M7, daily use up to", "M7, uso diário até"), "h"),
    M8_h: optionalFigure(t("M8, daily use up to", "M8, uso diário até"), "h"),
  },
});

export const hoistDiameters = table({
  csv: hoistDiametersCsv,
  title: t("Least drums and sheaves, in rope diameters", "Tambores e polias mínimos, em diâmetros do cabo"),
  source: t(
    "FEM 1.001, table T.4.2.3.1.1, as reprinted by Kino Cranes",
    "FEM 1.001, tabela T.4.2.3.1.1, conforme a Kino Cranes",
  ),
  columns: {
    group: code(HEADINGS.group),
    drum: figure(t("Drum", "Tambor")),
    sheave: figure(t("Sheave", "Polia")),
    equalizer: figure(t("Equalizer", "Polia compensadora")),
  },
});

export const dinClasses = table({
  csv: dinClassesCsv,
  title: t("DIN classes of cranes", "Classes DIN de pontes rolantes"),
  source: t(
    "CEFET-RJ, Máquinas de Transporte, section 1.4, which attributes them to DIN 4130",
    "CEFET-RJ, Máquinas de Transporte, seção 1.4, que as atribui à DIN 4130",
  ),
  columns: {
    class: code(CLASS),
    max_lifts_per_hour: optionalFigure(t("Lifts an hour, up to", "Içamentos por hora, até")),
    capacity_percent: figure(t("Capacity", "Capacidade"), "%"),
    bearing_life_h: figure(t("Bearing life", "Vida dos rolamentos"), "h"),
    service: prose(t("Service", "Serviço")),
  },
});
