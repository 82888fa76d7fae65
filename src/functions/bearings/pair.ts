import {
  ANY_SIGN,
  choice,
  field,
  label,
  options,
  quantity,
  reportFunction,
  type CellParameter,
  type Field,
} from "../../cells";
import { VERDICT } from "../../cells/declaration";
import { t, type Text } from "../../common/text";
import { withProperties, type Properties } from "../../core/bearings/bearing";
import { PAIR_CHECKS, analyzePair } from "../../core/bearings/pair";
import {
  ARRANGEMENT_WORDS,
  ISO_AND_SKF,
  LIFE_OPTIONS,
  LOAD_OPTIONS,
  PROPERTIES,
  minLife,
  minStaticSafety,
  radial,
  speed,
} from "./arguments";
import { bearingOrCustom } from "./designations";
import { CHECK_FIELDS } from "./fields";

type Side = "A" | "B";
type OfSide<T, S extends Side> = { [Key in keyof T & string as `${Key}${S}`]: T[Key] };

/** The same entries for one bearing of the two: `load` becomes `loadA`, which users see as `load_a`. */
function ofSide<T extends object, S extends Side>(entries: T, side: S, adapt = (value: T[keyof T]): unknown => value) {
  return Object.fromEntries(Object.entries(entries).map(([key, value]) => [key + side, adapt(value)])) as OfSide<T, S>;
}

const textOf = (text: Text, side: Side) => t(`${text.en} (bearing ${side})`, `${text.pt} (rolamento ${side})`);

function parameterOf<T>(parameter: CellParameter<T>, side: Side): CellParameter<T> {
  const { ptName, help } = parameter.label;
  return parameter.as({ ptName: `${ptName}_${side.toLowerCase()}`, help: textOf(help, side) });
}

const fieldOf = ({ unit, description }: Field, side: Side): Field => ({ unit, description: textOf(description, side) });
const SIDE_FIELDS = { ...CHECK_FIELDS, verdict: VERDICT };
const rowsOf = <S extends Side>(side: S) => ofSide(SIDE_FIELDS, side, (row) => fieldOf(row, side));
const optionsOf = <S extends Side>(side: S) => ofSide(PROPERTIES, side, (option) => parameterOf<unknown>(option, side));

function propertiesOf(given: Readonly<Record<string, unknown>>, side: Side): Properties {
  return Object.fromEntries(Object.keys(PROPERTIES).map((key) => [key, given[key + side]]));
}

const radialLoad = quantity("force", radial.label);
const induced = field("N", "Axial load induced by the radial load", "Carga axial induzida pela carga radial");

export const bearingPair = reportFunction({
  name: "BEARING_PAIR",
  summary: t(
    "Axial loads and lives of two opposed angular or tapered bearings.",
    "Cargas axiais e vidas de dois rolamentos opostos, de contato angular ou cônicos.",
  ),
  keywords: "induced adjusted wheel hub induzida par cubo de roda",
  equation: String.raw`F_{aA} = \max(S_A,\ S_B - K) \qquad F_{aB} = F_{aA} + K \qquad L = \left(L_A^{-w} + L_B^{-w}\right)^{-1/w}`,
  validity: t(
    "Two angular contact or two tapered bearings, one at each support, adjusted to zero clearance without preload.",
    "Dois rolamentos de contato angular ou dois cônicos, um em cada apoio, ajustados com folga zero e sem pré-carga.",
  ),
  source: ISO_AND_SKF,
  notes: t(
    "K is the axial force in an X arrangement, and its opposite in an O. For a force on a rotating housing, such as a wheel hub, reverse its sign. The induced load S is 0.5 Fr/Y for tapered bearings and e·Fr for angular ones, or 0.88 Fr at 40° by skf2018. NSK takes 0.6 Fr/Y, so its examples show shorter lives. Without a speed, life and speed are not checked.",
    "K é a força axial na disposição em X, e seu oposto na disposição em O. Para força em uma caixa giratória, como um cubo de roda, inverta o sinal. A carga induzida S é 0,5 Fr/Y nos cônicos e e·Fr nos de contato angular, ou 0,88 Fr a 40° pelo skf2018. A NSK usa 0,6 Fr/Y, e por isso seus exemplos mostram vidas menores. Sem a rotação, vida e rotação não são verificadas.",
  ),
  args: {
    bearingA: parameterOf(bearingOrCustom, "A"),
    bearingB: parameterOf(bearingOrCustom, "B"),
    radialA: parameterOf(radialLoad, "A"),
    radialB: parameterOf(radialLoad, "B"),
    axial: quantity(
      "force",
      label("axial", "Axial force on the shaft; positive from A toward B", "Força axial no eixo; positiva de A para B"),
      ANY_SIGN,
    ),
    speed: speed.optional(),
    arrangement: choice(
      label(
        "disposição",
        "Arrangement; face to face (X) or back to back (O)",
        "Disposição; face a face (X) ou costa a costa (O)",
      ),
      ARRANGEMENT_WORDS,
    ).default("X"),
    options: options({
      method: LOAD_OPTIONS.method,
      serviceFactor: LOAD_OPTIONS.serviceFactor,
      ...LIFE_OPTIONS,
      minLife: minLife.optional(),
      minStaticSafety,
      ...optionsOf("A"),
      ...optionsOf("B"),
    }),
  },
  example: ["30207", "30210", 5200, 6800, 1600, 1000],
  compute: (pair) => {
    const bearingA = withProperties(pair.bearingA, propertiesOf(pair.options, "A"), "_a");
    const bearingB = withProperties(pair.bearingB, propertiesOf(pair.options, "B"), "_b");
    const both = analyzePair({ ...pair, bearingA, bearingB });
    return { ...both, ...ofSide(both.a, "A"), ...ofSide(both.b, "B") };
  },
  rows: {
    inducedA: fieldOf(induced, "A"),
    inducedB: fieldOf(induced, "B"),
    ...rowsOf("A"),
    ...rowsOf("B"),
    l10System: field(
      CHECK_FIELDS.l10.unit,
      "Basic rating life of the two together",
      "Vida nominal dos dois em conjunto",
    ),
    l10hSystem: field(
      "h",
      "Basic rating life of the two together, in hours",
      "Vida nominal dos dois em conjunto, em horas",
    ),
  },
  checks: PAIR_CHECKS,
});
