import lubricationCsv from "../../../catalogs/chains/lubrication.csv";
import ratedPowerCsv from "../../../catalogs/chains/rated-power.csv";
import rollerChainsCsv from "../../../catalogs/chains/roller-chains.csv";
import serviceFactorCsv from "../../../catalogs/chains/service-factor.csv";
import stockTeethCsv from "../../../catalogs/chains/stock-teeth.csv";
import strandFactorCsv from "../../../catalogs/chains/strand-factor.csv";
import weldedChainsCsv from "../../../catalogs/chains/welded-chains.csv";
import weldedFactorsCsv from "../../../catalogs/chains/welded-factors.csv";
import { same, t } from "../../common/text";
import { code, figure, numeral, optionalFigure, prose, word } from "../columns";
import { HEADINGS } from "../headings";
import { reprinted, shigley } from "../sources";
import { table } from "../table";

export const USES = ["plain", "pocket", "wrapped sling", "sling", "roller"] as const;

export const CHAIN = t("Chain", "Corrente");

export const rollerChains = table({
  csv: rollerChainsCsv,
  title: t("ANSI roller chains", "Correntes de rolos ANSI"),
  source: reprinted(shigley("table 17-19", "tabela 17-19")),
  columns: {
    chain: numeral(CHAIN),
    pitch_in: figure(HEADINGS.pitch, "in"),
    width_in: figure(HEADINGS.width, "in"),
    min_strength_lbf: figure(t("Least breaking force", "Carga de ruptura mínima"), "lbf"),
    weight_lbf_per_ft: figure(HEADINGS.weight, "lbf/ft"),
    roller_diameter_in: figure(t("Roller diameter", "Diâmetro do rolo"), "in"),
    strand_spacing_in: optionalFigure(t("Strand spacing", "Passo transversal"), "in"),
    link_constant: figure(t("Constant of H₁", "Constante de H₁")),
    roller_constant: figure(t("Constant of H₂", "Constante de H₂")),
  },
});

export const ratedPower = table({
  csv: ratedPowerCsv,
  title: t("Rated power of one strand, 17 teeth", "Potência nominal de uma fileira, 17 dentes"),
  source: reprinted(shigley("table 17-20 (ANSI B29.1-1975)", "tabela 17-20 (ANSI B29.1-1975)")),
  columns: {
    speed_rpm: figure(t("Rotational speed", "Rotação"), "rpm"),
    no_25_hp: figure(t("No. 25", "Nº 25"), "hp"),
    no_35_hp: figure(t("No. 35", "Nº 35"), "hp"),
    no_40_hp: optionalFigure(t("No. 40", "Nº 40"), "hp"),
    no_41_hp: optionalFigure(t("No. 41", "Nº 41"), "hp"),
    no_50_hp: optionalFigure(t("No. 50", "Nº 50"), "hp"),
    no_60_hp: optionalFigure(t("No. 60", "Nº 60"), "hp"),
    no_80_hp: optionalFigure(t("No. 80", "Nº 80"), "hp"),
    no_100_hp: optionalFigure(t("No. 100", "Nº 100"), "hp"),
    no_120_hp: optionalFigure(t("No. 120", "Nº 120"), "hp"),
    no_140_hp: optionalFigure(t("No. 140", "Nº 140"), "hp"),
    no_160_hp: optionalFigure(t("No. 160", "Nº 160"), "hp"),
    no_180_hp: optionalFigure(t("No. 180", "Nº 180"), "hp"),
    no_200_hp: optionalFigure(t("No. 200", "Nº 200"), "hp"),
    no_240_hp: optionalFigure(t("No. 240", "Nº 240"), "hp"),
  },
});

export const lubrication = table({
  csv: lubricationCsv,
  title: t("Lubrication of roller chains", "Lubrificação de correntes de rolos"),
  source: shigley("table 17-20", "tabela 17-20"),
  columns: {
    chain: numeral(CHAIN),
    type_a_up_to_rpm: figure(t("Type A up to", "Tipo A até"), "rpm"),
    type_b_up_to_rpm: figure(t("Type B up to", "Tipo B até"), "rpm"),
    galling_above_rpm: figure(t("Galling above", "Engripamento acima de"), "rpm"),
  },
});

export const stockTeeth = table({
  csv: stockTeethCsv,
  title: t("Stock sprockets", "Rodas dentadas comerciais"),
  source: reprinted(shigley("table 17-21", "tabela 17-21")),
  columns: {
    chain: numeral(CHAIN),
    teeth: code(HEADINGS.teeth),
  },
});

export const strandFactor = table({
  csv: strandFactorCsv,
  title: t("Strand factor K₂", "Fator de fileiras K₂"),
  source: reprinted(shigley("table 17-23", "tabela 17-23")),
  columns: {
    strands: figure(t("Strands", "Fileiras")),
    k2: figure(same("K₂")),
  },
});

export const serviceFactor = table({
  csv: serviceFactorCsv,
  title: t("Service factor of roller chains", "Fator de serviço de correntes de rolos"),
  source: t(
    "Mott, Machine Elements in Mechanical Design, table 7-17",
    "Mott, Elementos de Máquina em Projetos Mecânicos, tabela 7-17",
  ),
  columns: {
    load: word(HEADINGS.load, ["smooth", "moderate", "heavy"]),
    hydraulic: figure(t("Hydraulic drive", "Acionamento hidráulico")),
    electric: figure(t("Electric motor", "Motor elétrico")),
    engine: figure(t("Engine", "Motor a combustão")),
    typical_machines: prose(t("Typical machines", "Máquinas típicas")),
  },
});

export const weldedChains = table({
  csv: weldedChainsCsv,
  title: t("Welded link chains", "Correntes de elos soldados"),
  source: t(
    "EN 818; DGUV Information 209-021. The breaking forces of grade 8 are computed",
    "EN 818; DGUV Information 209-021. As cargas de ruptura do grau 8 são calculadas",
  ),
  columns: {
    grade: numeral(HEADINGS.grade),
    diameter_mm: figure(HEADINGS.diameter, "mm"),
    pitch_mm: figure(HEADINGS.pitch, "mm"),
    working_load_limit_t: figure(t("Working load limit", "Carga máxima de trabalho"), "t"),
    breaking_force_kn: figure(t("Breaking force", "Carga de ruptura"), "kN"),
  },
});

export const weldedFactors = table({
  csv: weldedFactorsCsv,
  title: t("Safety factors of lifting chains", "Fatores de segurança de correntes de elevação"),
  source: t("CEFET-RJ, Máquinas de Transporte, table 4", "CEFET-RJ, Máquinas de Transporte, tabela 4"),
  columns: {
    use: word(t("Use", "Uso"), USES),
    drive: word(t("Drive", "Acionamento"), ["power", "hand", ""]),
    min_safety_factor: figure(t("Least safety factor", "Fator de segurança mínimo")),
    wheel_to_bar_ratio: optionalFigure(t("Wheel ÷ bar diameter", "Diâmetro da roda ÷ da barra")),
    min_teeth: optionalFigure(HEADINGS.fewestTeeth),
  },
});
