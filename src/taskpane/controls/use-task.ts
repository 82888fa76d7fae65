import { useRef, useState } from "react";
import type { Text } from "../../common/text";
import { faultText } from "../insertion/faults";

export interface Task<Result> {
  readonly isBusy: boolean;
  readonly result?: Result;
  readonly fault?: Text;
  /** Does nothing while earlier work is under way, so that a double click acts once. */
  run(work: () => Promise<Result>): void;
  forget(): void;
}

/** Work on the workbook that a button starts, and how it ended. */
export function useTask<Result>(): Task<Result> {
  const [state, setState] = useState<Pick<Task<Result>, "isBusy" | "result" | "fault">>({ isBusy: false });
  const isRunning = useRef(false);

  async function run(work: () => Promise<Result>): Promise<void> {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true });
    try {
      setState({ isBusy: false, result: await work() });
    } catch (thrown) {
      setState({ isBusy: false, fault: faultText(thrown) });
    }
    isRunning.current = false;
  }

  return { ...state, run: (work) => void run(work), forget: () => setState({ isBusy: isRunning.current }) };
}
