import { t } from "../../common/text";
import { atLeast, heading, lookUp, measure, report, reported, settings, step, word, wordsOf } from "../parts";
import type { Template } from "../template";
import * as common from "./common";
import { bore, ranking, searched, series } from "./selection";
import { setSketches } from "./sketches";

const { LABELS } = common;
const check = report("check", "BEARING_CHECK(entry,radial,axial,speed,min_life,options)");

export const bearingMatchedSet: Template = {
  id: "bearing-matched-set",
  title: t("A matched set of angular contact bearings", "Par de rolamentos de contato angular"),
  purpose: t(
    "Chooses two 40° bearings that stand side by side at one support.",
    "Seleciona dois rolamentos de 40° montados lado a lado em um mesmo apoio.",
  ),
  source: common.ISO_281,
  inputs: [
    series("73"),
    common.edition(),
    word("arrangement", t("Arrangement", "Disposição"), wordsOf("BEARING_CHECK", "set", "O", "X", "tandem"), "O"),
    measure("radial", "Fr", LABELS.radial, "force", 2000),
    common.axial(10_000),
    common.speed(1500),
    common.minLife(20_000),
    bore(null),
  ],
  steps: [
    heading(t("Required rating", "Capacidade necessária")),
    step("load_ratio", "Fa/Fr", LABELS.loadRatio, "", "axial/radial"),
    step("radial_factor", "X", LABELS.radialFactor, "", 'IF(load_ratio<=1.14,1,IF(arrangement="tandem",0.35,0.57))', {
      ...common.CATALOG,
      digits: 2,
    }),
    step(
      "axial_factor",
      "Y",
      LABELS.axialFactor,
      "",
      'IF(arrangement="tandem",IF(load_ratio<=1.14,0,0.57),IF(load_ratio<=1.14,0.55,0.93))',
      { ...common.CATALOG, digits: 2 },
    ),
    step("load", "P", LABELS.load, "N", "radial_factor*radial+axial_factor*axial", { digits: 0 }),
    common.neededRevolutions,
    step(
      "required_rating",
      "Creq",
      t("Required rating of the set", "Capacidade necessária do par"),
      "N",
      "load*needed_revolutions^(1/3)",
      { digits: 0 },
    ),
    step(
      "required_single",
      "C₁",
      t("Required rating of one bearing", "Capacidade necessária de um rolamento"),
      "N",
      "required_rating/1.62",
      { ...common.CATALOG, digits: 0 },
    ),
    heading(t("Search", "Busca")),
    settings("options", { set: "arrangement" }),
    searched,
    ...ranking("BEARING_SELECT(radial,axial,speed,min_life,searched,bore,,options)"),
    step("single_rating", "Cs", t("Rating of one bearing", "Capacidade de um rolamento"), "N", common.dataOf("c"), {
      ...common.CATALOG,
      digits: 0,
    }),
    step("dynamic_rating", "C", t("Rating of the set", "Capacidade do par"), "N", "1.62*single_rating", {
      ...common.CATALOG,
      digits: 0,
    }),
    step("exponent", "p", LABELS.exponent, "", "3", { digits: 0 }),
    ...common.lifeSteps,
    check,
    reported(check, "static_safety", "s₀", { digits: 2, source: "ISO 76" }),
  ],
  checks: [
    atLeast(t("Rating of one bearing", "Capacidade de um rolamento"), "single_rating", "required_single", "N", 0),
    common.lifeCheck(),
    common.staticCheck,
  ],
  crossCheck: { result: "rating_life", call: lookUp("check", "l10h") },
  figures: [setSketches],
  notes: [
    t(
      "The loads are those of the whole set. O (back to back) and X (face to face) take axial load both ways, and O is the stiffer against tilting. Tandem takes it one way, and needs an opposed bearing.",
      "As cargas são as do par inteiro. O (costa a costa) e X (face a face) recebem carga axial nos dois sentidos, e O é mais rígida ao tombamento. Tandem a recebe em um só sentido e exige um rolamento oposto.",
    ),
    ...common.SELECTION_NOTES,
  ],
};
