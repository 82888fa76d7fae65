import { field, label, quantity, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { flatBelt } from "../../core/flat-belts/belts";
import { crownHeight, pulleyFactor, velocityFactor } from "../../core/flat-belts/factors";
import { pulleyDiameter, shigleyEdition } from "../drives/arguments";
import { shigley } from "../../core/sources";
import { FLAT_FIELDS, belt, smallPulleyDiameter, width } from "./arguments";

export const beltFlatData = reportFunction({
  name: "BELT_FLAT_DATA",
  summary: t(
    "Properties of a leather, polyamide or urethane belt.",
    "Propriedades de uma correia de couro, poliamida ou uretano.",
  ),
  validity: t("The 19 listed belts.", "As 19 correias listadas."),
  source: shigley("tables 17-2 and 17-3", "tabelas 17-2 e 17-3"),
  notes: t(
    "The polyamide codes are the maker's; the others are ours. Leather goes from L-1, thin, to L-5, thick, and the first two are single ply. Urethane codes give the size in mm, and its least pulley is that for slow drives. The two editions round differently, by up to 5 %.",
    "Os códigos de poliamida são do fabricante; os demais são nossos. O couro vai de L-1, fino, a L-5, grosso, e os dois primeiros têm uma só camada. Os códigos de uretano dão o tamanho em mm, e sua menor polia é a de transmissões lentas. As duas edições arredondam de modo diferente, em até 5 %.",
  ),
  args: { belt, edition: shigleyEdition },
  example: ["A-3"],
  compute: ({ belt, edition }) => {
    const found = flatBelt(belt, edition);
    return { ...found, width: found.fixed?.width };
  },
  rows: {
    belt: FLAT_FIELDS.belt,
    material: FLAT_FIELDS.material,
    thickness: FLAT_FIELDS.thickness,
    width: FLAT_FIELDS.width,
    minPulley: FLAT_FIELDS.minPulley,
    tensionPerWidth: field("N/mm", "Allowable tension per width Fa", "Tração admissível por largura Fa"),
    density: field("kg/m³", "Density", "Massa específica"),
    friction: FLAT_FIELDS.friction,
  },
});

export const beltFlatCp = valueFunction({
  name: "BELT_FLAT_CP",
  summary: t("Pulley factor Cp of a flat belt.", "Fator de polia Cp de uma correia plana."),
  validity: t(
    "Pulleys from 40 mm up, or larger for the thick polyamide belts. It is always 1 for urethane.",
    "Polias a partir de 40 mm, ou maiores para as poliamidas grossas. Para uretano é sempre 1.",
  ),
  source: shigley("table 17-4", "tabela 17-4"),
  args: { belt, diameter: smallPulleyDiameter },
  example: ["F-1", 50],
  unit: "",
  compute: ({ belt, diameter }) => pulleyFactor(flatBelt(belt), diameter),
});

export const beltFlatCv = valueFunction({
  name: "BELT_FLAT_CV",
  summary: t("Velocity factor Cv of a flat belt.", "Fator de velocidade Cv de uma correia plana."),
  validity: t(
    "Leather up to 30.48 m/s (L-5: 27.94 m/s). It is always 1 for polyamide and urethane.",
    "Couro até 30,48 m/s (L-5: 27,94 m/s). Para poliamida e uretano é sempre 1.",
  ),
  source: shigley("figure 17-9", "figura 17-9"),
  args: { belt, beltSpeed: quantity("linearSpeed", label("velocidade", "Belt speed", "Velocidade da correia")) },
  example: ["L-2", 15],
  unit: "",
  compute: ({ belt, beltSpeed }) => velocityFactor(flatBelt(belt), beltSpeed),
});

export const beltFlatCrown = valueFunction({
  name: "BELT_FLAT_CROWN",
  summary: t("Crown height of a flat pulley in mm.", "Altura do abaulamento de uma polia plana em mm."),
  keywords: "camber coroa coroamento",
  validity: t("Pulleys of 40 to 2032 mm.", "Polias de 40 a 2032 mm."),
  source: shigley("table 17-5", "tabela 17-5"),
  args: {
    diameter: pulleyDiameter,
    width: width.as(
      label(
        "largura",
        "Width; over 254 mm a large pulley takes more crown",
        "Largura; acima de 254 mm uma polia grande pede mais abaulamento",
      ),
    ),
  },
  example: [250],
  unit: "mm",
  compute: ({ diameter, width }) => crownHeight(diameter, width),
});
