import lubricationCsv from "../../../../catalogs/chains/lubrication.csv";
import ratedPowerCsv from "../../../../catalogs/chains/rated-power.csv";
import rollerChainsCsv from "../../../../catalogs/chains/roller-chains.csv";
import serviceFactorCsv from "../../../../catalogs/chains/service-factor.csv";
import stockTeethCsv from "../../../../catalogs/chains/stock-teeth.csv";
import strandFactorCsv from "../../../../catalogs/chains/strand-factor.csv";
import weldedChainsCsv from "../../../../catalogs/chains/welded-chains.csv";
import weldedFactorsCsv from "../../../../catalogs/chains/welded-factors.csv";
import { t } from "../../../common/text";
import { shigley } from "../../../functions/sources";
import type { Catalog } from "../catalog";
import { each, h } from "../headings";
import { named, reprinted } from "./parts";

export const chains: readonly Catalog[] = [
  {
    csv: rollerChainsCsv,
    title: t("ANSI roller chains", "Correntes de rolos ANSI"),
    source: reprinted(shigley("table 17-19", "tabela 17-19")),
    headings: {
      min_strength: h("Least breaking force", "Carga de ruptura mínima"),
      roller_diameter: h("Roller diameter", "Diâmetro do rolo"),
      strand_spacing: h("Strand spacing", "Passo transversal"),
      link_constant: h("Constant of H₁", "Constante de H₁"),
      roller_constant: h("Constant of H₂", "Constante de H₂"),
    },
    lookUp: { inputs: named((row) => row.chain, h("Chain", "Corrente")), calls: { CHAIN_DATA: [] } },
  },
  {
    csv: ratedPowerCsv,
    title: t("Rated power of one strand, 17 teeth", "Potência nominal de uma fileira, 17 dentes"),
    source: reprinted(shigley("table 17-20 (ANSI B29.1-1975)", "tabela 17-20 (ANSI B29.1-1975)")),
    headings: {
      speed: h("Speed", "Rotação"),
      ...each([25, 35, 40, 41, 50, 60, 80, 100, 120, 140, 160, 180, 200, 240], (size) => [
        `no_${size}`,
        h(`No. ${size}`, `Nº ${size}`),
      ]),
    },
  },
  {
    csv: lubricationCsv,
    title: t("Lubrication of roller chains", "Lubrificação de correntes de rolos"),
    source: shigley("table 17-20", "tabela 17-20"),
    headings: {
      type_a_up_to: h("Type A up to", "Tipo A até"),
      type_b_up_to: h("Type B up to", "Tipo B até"),
      galling_above: h("Galling above", "Engripamento acima de"),
    },
  },
  {
    csv: stockTeethCsv,
    title: t("Stock sprockets", "Rodas dentadas comerciais"),
    source: reprinted(shigley("table 17-21", "tabela 17-21")),
  },
  {
    csv: strandFactorCsv,
    title: t("Strand factor K₂", "Fator de fileiras K₂"),
    source: reprinted(shigley("table 17-23", "tabela 17-23")),
    headings: { strands: h("Strands", "Fileiras"), k2: h("K₂") },
  },
  {
    csv: serviceFactorCsv,
    title: t("Service factor of roller chains", "Fator de serviço de correntes de rolos"),
    source: t(
      "Mott, Machine Elements in Mechanical Design, table 7-17",
      "Mott, Elementos de Máquina em Projetos Mecânicos, tabela 7-17",
    ),
    headings: {
      hydraulic: h("Hydraulic drive", "Acionamento hidráulico"),
      electric: h("Electric motor", "Motor elétrico"),
      engine: h("Engine", "Motor a combustão"),
      typical_machines: h("Typical machines", "Máquinas típicas"),
    },
  },
  {
    csv: weldedChainsCsv,
    title: t("Welded link chains", "Correntes de elos soldados"),
    source: t(
      "EN 818; DGUV Information 209-021. The breaking forces of grade 8 are computed",
      "EN 818; DGUV Information 209-021. As cargas de ruptura do grau 8 são calculadas",
    ),
    headings: {
      working_load_limit: h("Working load limit", "Carga máxima de trabalho"),
      breaking_force: h("Breaking force", "Carga de ruptura"),
    },
    filters: [
      ["grade", "is"],
      ["working_load_limit_t", "least"],
    ],
    lookUp: { inputs: named((row) => `G${row.grade}-${row.diameter_mm}`, h("Grade and diameter", "Grau e diâmetro")) },
  },
  {
    csv: weldedFactorsCsv,
    title: t("Safety factors of lifting chains", "Fatores de segurança de correntes de elevação"),
    source: t("CEFET-RJ, Máquinas de Transporte, table 4", "CEFET-RJ, Máquinas de Transporte, tabela 4"),
    headings: {
      drive: h("Drive", "Acionamento"),
      min_safety_factor: h("Least safety factor", "Fator de segurança mínimo"),
      wheel_to_bar_ratio: h("Wheel ÷ bar diameter", "Diâmetro da roda ÷ da barra"),
    },
  },
];
