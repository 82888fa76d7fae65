import { t, type Text } from "../../common/text";
import { LIFTING_NOTICE } from "../../functions/lifting";
import { arc, dimension, drawing, line, type Point } from "../figures";
import { atMost, heading, list, lookUp, measure, noWarning, pick, report, step, word, wordsOf } from "../parts";
import type { Template } from "../template";

const EN_818 = "EN 818";
const SERVICE = "use,drive";
const ALLOWABLE = t("Allowable load", "Carga admissível");
const MARKED = t("Marked working load limit", "Carga de trabalho marcada");
const BAR = t("Diameter of the bar", "Diâmetro da barra");
const PITCH = t("Pitch", "Passo");
const BREAKING = t("Breaking force", "Carga de ruptura");

const choice = (name: string, label: Text, value: string, ...only: string[]) =>
  word(name, label, wordsOf("CHAIN_WELDED_CHECK", name, ...only), value);
const ofChain = (key: string, symbol: string, label: Text, unit: string) =>
  step(key, symbol, label, unit, pick("chains", key), { digits: 0, source: EN_818 });
const ofLink = (key: string, symbol: string, label: Text, unit: string, digits: number) =>
  step(key, symbol, label, unit, `IFNA(${lookUp("link", key)},"—")`, { digits });

/** The inside and the outside of a link are round about the same two centers. Its width is sketched as 3.5 bars. */
const INSIDE = "0.75*diameter";
const OUTSIDE = "1.75*diameter";
const [LEFT, RIGHT]: [Point, Point] = [
  [INSIDE, 0],
  [`pitch-${INSIDE}`, 0],
];

const oval = (radius: string) => [
  arc("part", LEFT, radius, 90, 270),
  arc("part", RIGHT, radius, -90, 90),
  ...[radius, `-${radius}`].map((y) => line("part", [LEFT[0], y], [RIGHT[0], y])),
];

const link = drawing(
  t("One link", "Um elo"),
  [
    oval(INSIDE),
    oval(OUTSIDE),
    dimension([0, 0], ["pitch", 0], "p"),
    dimension(["pitch/2", INSIDE], ["pitch/2", OUTSIDE], "d", "right"),
    ...[OUTSIDE, `-${OUTSIDE}`].map((y) => line("thin", [RIGHT[0], y], ["pitch+1.8*diameter", y])),
    dimension(
      ["pitch+1.6*diameter", `-${OUTSIDE}`],
      ["pitch+1.6*diameter", OUTSIDE],
      t("outside width", "largura externa"),
      "right",
    ),
  ],
  220,
);

export const weldedChain: Template = {
  id: "welded-chain",
  title: t("Choosing a welded load chain", "Seleção de corrente de elos soldados"),
  purpose: t(
    "Finds the smallest welded chain that may lift a load, and the least wheel for it.",
    "Determina a menor corrente de elos soldados que pode içar uma carga, e a menor roda para ela.",
  ),
  notice: LIFTING_NOTICE,
  source: "CEFET-RJ",
  inputs: [
    measure("load", "F", t("Load on one fall or leg", "Carga em um ramal ou perna"), "force", "1000 kgf", {
      hint: t("With the effect of any sling angle", "Já com o efeito do ângulo da linga"),
    }),
    choice("use", t("Use", "Uso"), "pocket", "plain", "pocket", "wrapped sling", "sling"),
    choice("drive", t("Drive", "Acionamento"), "power"),
    word("grade", t("Grade", "Grau"), { 4: [], 8: [] }, "8"),
    choice("make", t("Make", "Fabricação"), "calibrated"),
    choice("method", t("Method", "Método"), "standard"),
  ],
  steps: [
    heading(t("Search", "Busca")),
    step(
      "min_safety_factor",
      "K",
      t("Safety factor required", "Fator de segurança exigido"),
      "",
      `1/CHAIN_WELDED_LOAD(1,${SERVICE},method)`,
      { digits: 1 },
    ),
    step(
      "min_breaking_force",
      "Fmin",
      t("Least breaking force", "Carga de ruptura mínima"),
      "N",
      "min_safety_factor*load",
      { digits: 0 },
    ),
    list({
      name: "chains",
      label: t("The smallest chain of the grade", "A menor corrente do grau"),
      call: `CHAIN_WELDED_SELECT(load,${SERVICE},grade,method)`,
      room: 1,
      none: t(
        "No listed chain of this grade carries the load. Share it among more falls.",
        "Nenhuma corrente listada deste grau suporta a carga. Divida-a entre mais ramais.",
      ),
    }),
    heading(t("The chain", "A corrente")),
    ofChain("diameter", "d", BAR, "mm"),
    ofChain("pitch", "p", PITCH, "mm"),
    ofChain("breaking_force", "Fu", BREAKING, "N"),
    ofChain("working_load_limit", "WLL", MARKED, "N"),
    step("allowable_load", "Fa", ALLOWABLE, "N", "breaking_force/min_safety_factor", { digits: 0 }),
    step("safety_factor", "ns", t("Safety factor", "Fator de segurança"), "", "breaking_force/load", { digits: 2 }),
    step("proof_load", "Fp", t("Proof load", "Carga de prova"), "N", "breaking_force/2", { digits: 0 }),
    report("link", `CHAIN_WELDED_CHECK(load,breaking_force,diameter,pitch,${SERVICE},make,method)`),
    ofLink("pitch_tolerance", "Δp", t("Tolerance of the pitch, ±", "Tolerância do passo, ±"), "mm", 2),
    ofLink("width_tolerance", "Δw", t("Tolerance of the width, ±", "Tolerância da largura, ±"), "mm", 2),
    ofLink("min_wheel_diameter", "Dmin", t("Least wheel or drum", "Menor roda ou tambor"), "mm", 0),
    ofLink("min_teeth", "zmin", t("Fewest teeth of a wheel", "Menor número de dentes da roda"), "", 0),
  ],
  ownChecks: [
    atMost(ALLOWABLE, "load", "allowable_load", "N", 0),
    atMost(MARKED, "load", "working_load_limit", "N", 0),
    noWarning(t("Calibrated, if in a pocket wheel", "Calibrada, se em roda de cavidades"), "link", "needs_calibrated"),
  ],
  crossCheck: { result: "allowable_load", call: lookUp("link", "allowable_load") },
  figures: [link],
  notes: [
    t(
      "The table lists sling chain. A pocket wheel needs the calibrated chain that its maker names. The outside width is only sketched: take the maker's.",
      "A tabela traz correntes de linga. Uma roda de cavidades exige a corrente calibrada indicada por seu fabricante. A largura externa é só um esboço: use a do fabricante.",
    ),
    t(
      "Plain chain runs over smooth drums, sheaves or toothed wheels. A wrapped sling passes round the load.",
      "A corrente lisa corre sobre tambores e polias lisos ou rodas dentadas. A linga envolvente abraça a carga.",
    ),
    t(
      "The classic method allows K = 3 for plain chain driven by hand; the standard one keeps K at 4 or more, as EN 818 does.",
      "O método clássico admite K = 3 para corrente lisa manual; o da norma mantém K em 4 ou mais, como a EN 818.",
    ),
    t("The proof load must leave no permanent set.", "A carga de prova não pode deixar deformação permanente."),
  ],
};
