// Strengths in MPa.
import { lazy } from "../../common/lazy";
import { impossible, uncovered, type Refusal } from "../../common/refusal";
import { fold } from "../../common/spelling";
import { en, pt, t } from "../../common/text";
import { atLeast, isAbove, isOn } from "../../common/tolerance";
import { rankBy } from "../numerics/ranking";
import { groupBy, listed } from "../table";
import type { FatigueOptions, Loading, MaterialFamily, Method } from "./options";
import * as tables from "./tables";

/** The ultimate strengths that may stand for a material. */
export const LEAST_STRENGTH = 50;
export const GREATEST_STRENGTH = 3000;

export interface Material {
  readonly name: string;
  readonly family: MaterialFamily;
  readonly ultimateStrength: number;
  readonly yieldStrength: number | undefined;
  /** Fatigue limit of the polished specimen; for a metal without one, its strength at the knee. */
  readonly sn: number;
}

export interface ListedMaterial extends Material {
  readonly group: (typeof tables.GROUPS)[number];
  readonly yieldStrength: number;
}

const familyRow = (family: MaterialFamily) => listed(tables.families().find((row) => row.family === family));

export const kneeCycles = ({ family }: Material): number => familyRow(family).knee_cycles;
export const hasFatigueLimit = ({ family }: Material): boolean => familyRow(family).has_limit === "yes";

/** The ultimate strength past which a family's fatigue limit no longer rises. */
export function strengthAtPlateau(family: MaterialFamily): number {
  const { sn_max_mpa, sn_ratio } = familyRow(family);
  return sn_max_mpa / sn_ratio;
}

/** Sn as a fraction of σr, up to a plateau: min(0.5 σr, 700 MPa) for steel. Source: Norton, chapter 6. */
function estimatedSn(family: MaterialFamily, ultimateStrength: number): number {
  const { sn_max_mpa, sn_ratio } = familyRow(family);
  return Math.min(sn_ratio * ultimateStrength, sn_max_mpa);
}

export function materialOfStrength(ultimateStrength: number, family: MaterialFamily): Material {
  const sn = estimatedSn(family, ultimateStrength);
  return { name: family, family, ultimateStrength, yieldStrength: undefined, sn };
}

export const listedMaterials = lazy((): readonly ListedMaterial[] =>
  tables.materials().map(({ name, group, family, ultimate_mpa, yield_mpa, sn_mpa }) => ({
    name,
    group,
    family,
    ultimateStrength: ultimate_mpa,
    yieldStrength: yield_mpa,
    sn: sn_mpa ?? estimatedSn(family, ultimate_mpa),
  })),
);

const LEADING_WORDS = /^(?:steel|aco|classe|class|sae|aisi|abnt|astm|aa|aluminium|aluminum|aluminio|al)+/;

const SPELLED_CONDITIONS = [
  [/(?:hotrolled|laminadoaquente)$/, "hr"],
  [/(?:colddrawn|trefilado)$/, "cd"],
  [/(?:coldworked|trabalhadoafrio)$/, "cw"],
  [/(?:normalized|normalizado)$/, "n"],
  [/(?:annealed|recozido)$/, "a"],
] as const;

/** One form for "SAE 1045 CD" and "aço ABNT 1045 trefilado". */
function plainName(name: string): string {
  const bare = fold(name).replaceAll(",", ".").replace(LEADING_WORDS, "");
  return SPELLED_CONDITIONS.reduce((text, [words, letters]) => text.replace(words, letters), bare);
}

/** The four digits that name an alloy, if the text has them. */
export const gradeIn = (text: string): string | undefined => /(?:^|[^\d.,])(\d{4})(?![\d.,])/.exec(text)?.[1];

const byName = lazy(() => new Map(listedMaterials().map((material) => [plainName(material.name), material])));
const byGrade = lazy(() => groupBy(listedMaterials(), ({ name }) => gradeIn(name)));

export function materialNamed(name: string): ListedMaterial | undefined {
  // Hyphens do not matter in a name, but a minus sign does: "-8.8" is no class.
  return /^\s*[\p{Pd}−]/u.test(name) ? undefined : byName().get(plainName(name));
}

/** The strength class that a spreadsheet has made a number of, such as 8.8. */
export function classNumbered(figure: number): ListedMaterial | undefined {
  return listedMaterials().find(({ group, name }) => group === "class" && isOn(figure, Number(name)));
}

export function namesOfGrade(grade: string): string[] {
  return (byGrade().get(grade) ?? []).map(({ name }) => name);
}

/** A listed material, or one of the given ultimate strength, with the figures that the options replace. */
export function describeMaterial(given: Material | number, options: FatigueOptions): Material {
  const material = typeof given === "number" ? materialOfStrength(given, options.family) : given;
  const { name, family, ultimateStrength } = material;
  for (const key of ["yieldStrength", "sn"] as const) {
    if (!isAbove(options[key] ?? 0, ultimateStrength)) continue;
    throw impossible(
      t(
        en`it may not exceed the ultimate strength, ${ultimateStrength} MPa.`,
        pt`não pode passar da tensão de ruptura, ${ultimateStrength} MPa.`,
      ),
      key,
    );
  }
  const yieldStrength = options.yieldStrength ?? material.yieldStrength;
  return { name, family, ultimateStrength, yieldStrength, sn: options.sn ?? material.sn };
}

const SHEAR_OVER_TENSILE = { norton: 0.8, shigley: 0.67 };

/** U: the ultimate strength, or in torsion the ultimate shear strength. */
export function ultimateUnder(loading: Loading, { ultimateStrength }: Material, method: Method): number {
  return loading === "torsion" ? SHEAR_OVER_TENSILE[method] * ultimateStrength : ultimateStrength;
}

/** Y: the yield strength, or in torsion σe/√3, by von Mises. */
export function yieldUnder(loading: Loading, { yieldStrength }: Material): number | undefined {
  return loading === "torsion" && yieldStrength !== undefined ? yieldStrength / Math.sqrt(3) : yieldStrength;
}

export function knownYield(loading: Loading, material: Material): number {
  const strength = yieldUnder(loading, material);
  if (strength === undefined) throw unknownYield();
  return strength;
}

function unknownYield(): Refusal {
  return impossible(
    t(
      "its yield strength is needed and unknown; give the option yield_strength, or a material by its name.",
      "a tensão de escoamento é necessária e desconhecida; informe a opção yield_strength, ou o nome de um material.",
    ),
    "material",
  );
}

export interface MaterialSearch {
  readonly group: ListedMaterial["group"] | "all";
  readonly minUltimateStrength: number;
  readonly minYieldStrength: number;
}

/** The listed materials that are strong enough, the weakest first. */
export function materialsReaching({ group, minUltimateStrength, minYieldStrength }: MaterialSearch): ListedMaterial[] {
  const inGroup = listedMaterials().filter((material) => group === "all" || material.group === group);
  const found = inGroup.filter(
    ({ ultimateStrength, yieldStrength }) =>
      atLeast(ultimateStrength, minUltimateStrength) && atLeast(yieldStrength, minYieldStrength),
  );
  const ranked = (materials: ListedMaterial[]) =>
    rankBy(
      materials,
      (material) => material.ultimateStrength,
      (material) => material.yieldStrength,
    );
  if (found.length > 0) return ranked(found);
  const { name, ultimateStrength, yieldStrength } = listed(ranked(inGroup).at(-1));
  throw uncovered(
    t(
      en`no material reaches both; the strongest is ${name}, with ${ultimateStrength} and ${yieldStrength} MPa.`,
      pt`nenhum material atinge ambas; o mais resistente é ${name}, com ${ultimateStrength} e ${yieldStrength} MPa.`,
    ),
    "group",
    "minUltimateStrength",
    "minYieldStrength",
  );
}
