import mountingsCsv from "../../catalogs/screws/mountings.csv";
import { t } from "../common/text";
import { figure, word } from "./columns";
import { listed, table, type RowOf } from "./table";

const MOUNTINGS = ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"] as const;

export const mountings = table({
  csv: mountingsCsv,
  title: t("End conditions of screws and springs", "Condições de apoio de fusos e molas"),
  source: t("THK General Catalog; Shigley, table 10-2", "Catálogo Geral THK; Shigley, tabela 10-2"),
  columns: {
    mounting: word(t("Mounting", "Montagem"), MOUNTINGS),
    euler_factor: figure(t("Euler factor", "Fator de Euler")),
    buckling_coefficient: figure(t("Buckling coefficient", "Coeficiente de flambagem")),
    speed_coefficient: figure(t("Speed coefficient", "Coeficiente de rotação")),
    spring_end_constant: figure(t("End constant of a spring", "Constante de extremidade da mola")),
  },
});

/** The two end conditions of a screw or spring, as the coefficients of each method. */
export type Mounting = RowOf<typeof mountings>;

export function mountingNamed(name: (typeof MOUNTINGS)[number]): Mounting {
  return listed(mountings().find(({ mounting }) => mounting === name));
}
