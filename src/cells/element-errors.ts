import { lazy } from "../common/lazy";
import { Refusal } from "../common/refusal";
import { t } from "../common/text";
import { toRange } from "./cell";
import { errorFor, type Call } from "./host";
import { isSetting } from "./options";
import { RangeParameter } from "./parameter";

/** Past this many in one result, errors share their messages: millions of them would exhaust the memory. */
const MOST_MESSAGES = 100_000;

const TOO_MANY = t(
  `over ${MOST_MESSAGES} results of this formula are errors; calculate this one alone to see its reason.`,
  `mais de ${MOST_MESSAGES} resultados desta fórmula são erros; calcule este sozinho para ver o motivo.`,
);

/** Makes the error of each element of a spread call that is refused, given its cell in each of the ranges. */
export function elementErrors<E>(call: Call<E>, ranges: readonly { readonly index: number }[]) {
  const shared = new Map<string, E>();
  let messages = 0;

  // A message searches the options, which may be two whole columns.
  const shortArgs = lazy(() =>
    call.declaration.parameters.map(({ parameter }, i) =>
      parameter instanceof RangeParameter && parameter.reader.options
        ? toRange(call.args[i]).filter(isSetting)
        : call.args[i],
    ),
  );

  function sharedError({ kind }: Refusal, inputs: readonly string[]): E {
    const key = [kind, ...inputs].join();
    const error = shared.get(key) ?? errorFor(new Refusal(kind, TOO_MANY, inputs), call);
    shared.set(key, error);
    return error;
  }

  return (thrown: unknown, cells: readonly unknown[], beingRead: string | undefined): E => {
    if (thrown instanceof Refusal && ++messages > MOST_MESSAGES) {
      return sharedError(thrown, beingRead === undefined ? thrown.inputs : [beingRead]);
    }
    const args = [...shortArgs()];
    ranges.forEach(({ index }, i) => (args[index] = [[cells[i]]]));
    return errorFor(thrown, { ...call, args }, beingRead);
  };
}
