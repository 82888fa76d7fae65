import type { Injector } from "@univerjs/core";
import { StringValueObject, type BaseValueObject } from "@univerjs/engine-formula";
import { executorOf, replace } from "./mends/mend";

type Calculate = (...args: BaseValueObject[]) => BaseValueObject;

const swapped = (figure: BaseValueObject) =>
  figure.isString()
    ? StringValueObject.create(String(figure.getValue()).replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")))
    : figure;

/** Has `FIXED` write 1.234,5, as it does in Brazilian Excel. Worked sheets learn the reader's decimal mark from it. */
export function writeDecimalCommas(injector: Injector): void {
  const executor = executorOf(injector, "FIXED");
  replace<Calculate>(executor, "calculate", (calculate) => (...args) => {
    const result = calculate.apply(executor, args);
    return result.isArray() ? result.mapValue(swapped) : swapped(result);
  });
}
