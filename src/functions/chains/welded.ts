import { choice, field, label, listFunction, quantity, reportFunction, valueFunction } from "../../cells";
import { t } from "../../common/text";
import { WELDED_CHAIN_CHECKS } from "../../core/chains/checks";
import { allowableLoad, checkWeldedChain, selectWeldedChains } from "../../core/chains/welded";
import { CEFET } from "../../core/sources";
import { CHAIN_FIELDS } from "./arguments";

const load = quantity(
  "force",
  label(
    "carga",
    "Force in one fall or leg; after any allowance for sling angle",
    "Força em um ramal ou perna; já considerado o ângulo da linga",
  ),
);
const breakingForce = quantity(
  "force",
  label("carga_ruptura", "Breaking force of the chain", "Carga de ruptura da corrente"),
);
const diameter = quantity("length", label("diâmetro", "Diameter of the bar", "Diâmetro da barra"));
const pitch = quantity("length", label("passo", "Inside length of a link", "Comprimento interno do elo"));

const use = choice(label("uso", "How the chain is used", "Como a corrente é usada"), {
  plain: ["lisa"],
  pocket: ["cavidades"],
  "wrapped sling": ["linga envolvente"],
  sling: ["linga"],
  roller: ["rolos"],
});

const drive = choice(label("acionamento", "What drives the chain", "O que aciona a corrente"), {
  power: ["motor"],
  hand: ["manual", "mão"],
}).default("power");

const method = choice(
  label("método", "Method; whether the factor is held at 4 or more", "Método; se o fator é mantido em 4 ou mais"),
  {
    standard: ["norma"],
    classic: ["clássico", "course", "curso"],
  },
).default("standard");

const USES = t(
  "plain runs over smooth drums, sheaves or toothed wheels; pocket is calibrated chain in pocket wheels; a wrapped sling passes round the load and a sling does not; roller is a roller chain that lifts. The method classic allows K = 3 for hand-driven plain chain, which loads modern chain past its marked limit; standard keeps K at 4 or more, as EN 818 does.",
  "lisa corre sobre tambores e polias lisos ou rodas dentadas; cavidades é a corrente calibrada em rodas de cavidades; a linga envolvente abraça a carga, e a linga não; rolos é a corrente de rolos que iça. O método clássico admite K = 3 para corrente lisa manual, o que leva uma corrente moderna além do limite marcado; norma mantém K em 4 ou mais, como a EN 818.",
);

const WELDED = {
  keywords: "link hoist lifting elos soldados talha elevação",
  equation: String.raw`F_a = \frac{F_u}{K}`,
  validity: t(
    "Sound chain; the maker's marked working load limit governs.",
    "Corrente em bom estado; vale a carga de trabalho marcada pelo fabricante.",
  ),
  source: t(`${CEFET.en}; EN 818`, `${CEFET.pt}; EN 818`),
  notes: USES,
};

const FIELDS = {
  allowableLoad: field("N", "Allowable load", "Carga admissível"),
  safetyFactor: field("", "Breaking force over load", "Carga de ruptura sobre a carga"),
};

export const chainWeldedLoad = valueFunction({
  ...WELDED,
  name: "CHAIN_WELDED_LOAD",
  summary: t("Allowable load in N of a lifting chain.", "Carga admissível em N de uma corrente de elevação."),
  args: { breakingForce, use, drive, method },
  example: ["62.8 kN", "pocket"],
  unit: "N",
  compute: (chain) => allowableLoad(chain.breakingForce, chain),
});

export const chainWeldedCheck = reportFunction({
  ...WELDED,
  name: "CHAIN_WELDED_CHECK",
  summary: t(
    "Check of a welded link chain: load, tolerances and wheel.",
    "Verificação de uma corrente de elos soldados: carga, tolerâncias e roda.",
  ),
  args: {
    load,
    breakingForce,
    diameter,
    pitch,
    use,
    drive,
    make: choice(
      label("fabricação", "Make; whether the links are calibrated", "Fabricação; se os elos são calibrados"),
      {
        calibrated: ["calibrada"],
        uncalibrated: ["não calibrada"],
      },
    ).default("calibrated"),
    method,
  },
  example: ["1000 kgf", "80.4 kN", 8, 24, "pocket"],
  compute: checkWeldedChain,
  rows: {
    linkType: field(
      "",
      "Short links, of up to 3 bar diameters, or long",
      "Elo curto (short), de até 3 diâmetros da barra, ou longo (long)",
    ),
    pitchTolerance: field("mm", "Tolerance on the pitch, ±", "Tolerância do passo, ±"),
    widthTolerance: field("mm", "Tolerance on the outside width, ±", "Tolerância da largura externa, ±"),
    proofLoad: field(
      "N",
      "Proof load; it must leave no permanent set",
      "Carga de prova; não pode deixar deformação permanente",
    ),
    minSafetyFactor: field("", "Safety factor required K", "Fator de segurança exigido K"),
    allowableLoad: FIELDS.allowableLoad,
    minBreakingForce: field("N", "Breaking force that the load needs", "Carga de ruptura necessária para a carga"),
    safetyFactor: FIELDS.safetyFactor,
    minWheelDiameter: field("mm", "Smallest wheel or drum", "Menor roda ou tambor"),
    minTeeth: field("", "Fewest teeth of a wheel", "Número mínimo de dentes da roda"),
  },
  checks: WELDED_CHAIN_CHECKS,
});

export const chainWeldedSelect = listFunction({
  ...WELDED,
  name: "CHAIN_WELDED_SELECT",
  summary: t(
    "The smallest welded link chain of each grade for a load.",
    "A menor corrente de elos soldados de cada grau para uma carga.",
  ),
  notes: t(
    `The table lists sling chain: a pocket wheel needs the calibrated chain that its maker names. By standard, the load is also held to the working load limit. ${USES.en}`,
    `A tabela lista correntes para lingas: uma roda de cavidades exige a corrente calibrada indicada por seu fabricante. Pela norma, a carga também fica limitada à carga máxima de trabalho. ${USES.pt}`,
  ),
  args: {
    load,
    use,
    drive,
    grade: choice(
      label("grau", "Grade; also written 40 or 80; both if omitted", "Grau; também escrito 40 ou 80; ambos se omitido"),
      { "4": ["4", "40"], "8": ["8", "80"] },
    )
      .map(Number)
      .optional(),
    method,
  },
  example: ["1000 kgf", "sling"],
  compute: (search) => selectWeldedChains(search.load, search, search.grade),
  columns: {
    grade: field("", "Grade", "Grau"),
    diameter: field("mm", "Diameter of the bar", "Diâmetro da barra"),
    pitch: CHAIN_FIELDS.pitch,
    breakingForce: CHAIN_FIELDS.breakingForce,
    workingLoadLimit: field("N", "Marked working load limit", "Carga máxima de trabalho marcada"),
    ...FIELDS,
  },
});
