import { PRODUCT } from "../../common/product";
import { t, type Language, type Text } from "../../common/text";
import type { SheetPart, Workbook } from "../../workbook/workbook";
import { PLAN } from "./plan";
import { Scratch } from "./scratch";
import { Bench, TRIALS } from "./trials";

export interface Finding {
  readonly title: Text;
  /** What went wrong, if anything did. */
  readonly fault?: string;
}

export interface SelfTest {
  readonly isManual: boolean;
  readonly findings: readonly Finding[];
}

async function findingOf(title: Text, trial: () => Promise<void>): Promise<Finding> {
  try {
    await trial();
    return { title };
  } catch (thrown) {
    return { title, fault: thrown instanceof Error ? thrown.message : String(thrown) };
  }
}

/** Makes each trial on a sheet of its own, and removes that. It reads no cell of any other. */
export async function runSelfTest(workbook: Workbook, language: Language): Promise<SelfTest> {
  const isManual = await workbook.isManual();
  const scratch = new Scratch(workbook);
  const findings: Finding[] = [];
  const added = await findingOf(t("A new sheet", "Uma planilha nova"), async () => {
    const missing = new Set<SheetPart>();
    const bench = new Bench(scratch, await scratch.addSheet(PLAN, (part) => missing.add(part)), missing, language);
    for (const { title, run } of TRIALS) findings.push(await findingOf(title, () => run(bench)));
  });
  const removed = await findingOf(t("Removing the sheet", "Remoção da planilha"), () => scratch.remove());
  return { isManual, findings: [added, ...findings, removed] };
}

/** The text for a bug report. It is in English whatever the pane's language, for those who will read it. */
export function reportOf({ isManual, findings }: SelfTest, host: string): string {
  return [
    `${PRODUCT.name} ${PRODUCT.version} self-test`,
    host,
    `Calculation: ${isManual ? "manual" : "automatic"}`,
    ...findings.map(({ title, fault }) =>
      fault === undefined ? `passed: ${title.en}` : `FAILED: ${title.en}: ${fault}`,
    ),
  ].join("\n");
}
