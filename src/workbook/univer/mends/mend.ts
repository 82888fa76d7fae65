import { toDisposable, type IDisposable, type Injector, type Workbook } from "@univerjs/core";
import { IFunctionService, type BaseFunction } from "@univerjs/engine-formula";

/** Changes one behavior of Univer for a workbook that has just opened, and gives what would undo that. */
export type Mend = (injector: Injector, book: Workbook) => IDisposable[];

const lacking = (name: string) => new Error(`This version of Univer has no ${name} to mend`);

/** A member that Univer does not promise to keep. It throws if this Univer lacks it. */
export function member<Member>(owner: object, name: string): Member {
  if (!(name in owner)) throw lacking(name);
  return Reflect.get(owner, name) as Member;
}

const replaced = new WeakMap<object, Map<string, IDisposable>>();

/** Puts `make(original)` in the place of a member. A prototype serves every workbook, and is changed only once. */
export function replace<Member>(owner: object, name: string, make: (original: Member) => Member): IDisposable {
  const original = member<Member>(owner, name);
  const ofOwner = replaced.get(owner) ?? new Map<string, IDisposable>();
  const earlier = ofOwner.get(name);
  if (earlier) return earlier;

  Object.assign(owner, { [name]: make(original) });
  const undo = toDisposable(() => {
    Object.assign(owner, { [name]: original });
    ofOwner.delete(name);
  });
  replaced.set(owner, ofOwner.set(name, undo));
  return undo;
}

/** What calculates one of Univer's own functions. */
export function executorOf(injector: Injector, name: string): BaseFunction {
  const executor = injector.get(IFunctionService).getExecutor(name);
  if (!executor) throw lacking(name);
  return executor;
}
