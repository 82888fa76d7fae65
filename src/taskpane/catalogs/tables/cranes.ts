import accelerationCsv from "../../../../catalogs/cranes/acceleration.csv";
import accessLoadsCsv from "../../../../catalogs/cranes/access_loads.csv";
import dinClassesCsv from "../../../../catalogs/cranes/din_classes.csv";
import groupsCsv from "../../../../catalogs/cranes/groups.csv";
import loadCasesCsv from "../../../../catalogs/cranes/load_cases.csv";
import mechanismGroupsCsv from "../../../../catalogs/cranes/mechanism_groups.csv";
import mxCsv from "../../../../catalogs/cranes/mx.csv";
import mxSteelMillCsv from "../../../../catalogs/cranes/mx_steel_mill.csv";
import psiCsv from "../../../../catalogs/cranes/psi.csv";
import utilizationCsv from "../../../../catalogs/cranes/utilization.csv";
import windCsv from "../../../../catalogs/cranes/wind.csv";
import windShapeCsv from "../../../../catalogs/cranes/wind_shape.csv";
import { t } from "../../../common/text";
import type { Catalog } from "../catalog";
import { each, h } from "../headings";
import { reprinted } from "./parts";

const nbr = (table: string) =>
  reprinted(t(`ABNT NBR 8400:1984, table ${table}`, `ABNT NBR 8400:1984, tabela ${table}`));

export const cranes: readonly Catalog[] = [
  {
    csv: utilizationCsv,
    title: t("Classes of utilization", "Classes de utilização"),
    source: nbr("1"),
    headings: { max_cycles: h("Cycles up to", "Ciclos até") },
  },
  {
    csv: groupsCsv,
    title: t("Groups of the structure", "Grupos da estrutura"),
    source: nbr("2, 4"),
    headings: {
      state: h("Load state", "Estado de carga"),
      id: h("Name", "Nome"),
      p_thirds: h("P, in thirds", "P, em terços"),
      loads: h("Loads", "Cargas"),
      ...each(["A", "B", "C", "D"], (name) => [name, h(`Class ${name}`, `Classe ${name}`)]),
    },
  },
  {
    csv: mxCsv,
    title: t("Amplifying coefficient Mx", "Coeficiente de majoração Mx"),
    source: nbr("10"),
    headings: { mx: h("Mx") },
  },
  {
    csv: mxSteelMillCsv,
    title: t("Mx of steel-mill cranes", "Mx de equipamentos siderúrgicos"),
    source: nbr("11"),
    headings: {
      id: h("Name", "Nome"),
      mx: h("Mx"),
      mx_as_read: h("Mx as read", "Mx como lido"),
      equipment: h("Equipment", "Equipamento"),
    },
    note: t(
      "Where each band of Mx ends is not confirmed, so the last row of a band takes the next value.",
      "O fim de cada faixa de Mx não está confirmado, e por isso a última linha da faixa recebe o valor seguinte.",
    ),
  },
  {
    csv: psiCsv,
    title: t("Dynamic coefficient ψ (psi)", "Coeficiente dinâmico ψ (psi)"),
    source: t(
      "ABNT NBR 8400:1984, table 5; NBR 8400-1:2019, table 12",
      "ABNT NBR 8400:1984, tabela 5; NBR 8400-1:2019, tabela 12",
    ),
    headings: {
      id: h("Crane or class", "Equipamento ou classe"),
      base: h("Base"),
      slope: h("Slope", "Inclinação"),
      floor: h("Least ψ", "ψ mínimo"),
    },
  },
  {
    csv: accelerationCsv,
    title: t("Times and accelerations of travel", "Tempos e acelerações de translação"),
    source: nbr("6"),
    headings: { time: h("Time", "Tempo"), acceleration: h("Acceleration", "Aceleração") },
    filters: [["duty", "is"]],
  },
  {
    csv: windCsv,
    title: t("Wind speeds and pressures", "Velocidades e pressões do vento"),
    source: nbr("7"),
    headings: {
      max_height: h("Up to height", "Até a altura"),
      service_speed: h("Service speed", "Velocidade de serviço"),
      service_pressure: h("Service pressure", "Pressão de serviço"),
      storm_speed: h("Storm speed", "Velocidade de tempestade"),
      storm_pressure: h("Storm pressure", "Pressão de tempestade"),
    },
  },
  {
    csv: windShapeCsv,
    title: t("Shape coefficients for wind", "Coeficientes aerodinâmicos"),
    source: nbr("8"),
    headings: {
      slenderness: h("Slenderness", "Esbeltez"),
      tube_number: h("d·√(p/10)"),
      coefficient: h("Coefficient C", "Coeficiente C"),
    },
  },
  {
    csv: loadCasesCsv,
    title: t("Load cases", "Casos de solicitação"),
    source: nbr("12"),
    headings: {
      load_case: h("Case", "Caso"),
      divisor: h("Divisor of the yield strength", "Divisor da tensão de escoamento"),
      meaning: h("Meaning", "Significado"),
    },
  },
  {
    csv: accessLoadsCsv,
    title: t("Loads on walkways and rails", "Cargas em passadiços e guarda-corpos"),
    source: t("CEFET-RJ, Máquinas de Transporte, section 2.2", "CEFET-RJ, Máquinas de Transporte, seção 2.2"),
    headings: { place: h("Place", "Local"), force: h("Force", "Força"), direction: h("Direction", "Direção") },
  },
  {
    csv: mechanismGroupsCsv,
    title: t("Groups of hoist mechanisms", "Grupos de mecanismos de elevação"),
    source: t(
      "ISO 4301-1:1986, as in a Tractel chain hoist manual",
      "ISO 4301-1:1986, conforme um manual de talhas Tractel",
    ),
    headings: {
      id: h("Load spectrum", "Espectro de carga"),
      code: h("Code", "Código"),
      max_k: h("k up to", "k até"),
      ...each(["M3", "M4", "M5", "M6", "M7", "M8"], (group) => [
        group,
        h(`${group}, daily use up to`, `${group}, uso diário até`),
      ]),
    },
  },
  {
    csv: dinClassesCsv,
    title: t("DIN classes of cranes", "Classes DIN de pontes rolantes"),
    source: t(
      "CEFET-RJ, Máquinas de Transporte, section 1.4, which attributes them to DIN 4130",
      "CEFET-RJ, Máquinas de Transporte, seção 1.4, que as atribui à DIN 4130",
    ),
    headings: {
      max_lifts_per_hour: h("Lifts an hour, up to", "Içamentos por hora, até"),
      capacity: h("Capacity", "Capacidade"),
      bearing_life: h("Bearing life", "Vida dos rolamentos"),
      service: h("Service", "Serviço"),
    },
  },
];
