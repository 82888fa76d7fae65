// What a program can see of docs/excel-checklist.md. A ball bearing lasts (C/P)³ million revolutions, by ISO 281.
import { t, type Language, type Text } from "../../common/text";
import { freeze, restore } from "../../sharing";
import { isSame } from "../../sharing/comparison";
import { isBusy, patiently } from "../../sharing/patience";
import { isError, type SheetPart, type Shown, type Workbook } from "../../workbook/workbook";
import { at, CALL, CALLS, TEXTS } from "./plan";

/** The self-test's sheet. Each of its checks throws an error that says what was seen. */
export class Bench {
  constructor(
    readonly workbook: Workbook,
    private readonly sheet: string,
    readonly missing: ReadonlySet<SheetPart>,
    readonly language: Language,
  ) {}

  async values(address: string): Promise<Shown[]> {
    return (await this.workbook.read(this.sheet, at(address))).values.flat();
  }

  async formula(address: string): Promise<string | undefined> {
    return (await this.workbook.read(this.sheet, at(address))).formulas[0]?.[0];
  }

  async type(address: string, value: number): Promise<void> {
    await this.workbook.write(this.sheet, { cells: [{ ...at(address), value }] });
    await this.workbook.recalculate(this.sheet);
  }

  /** Waits for calls that are busy. */
  settled(address: string): Promise<Shown[]> {
    return patiently(
      () => this.values(address),
      (values) => !values.some(isBusy),
    );
  }

  async shows(address: string, ...expected: Shown[]): Promise<void> {
    check(address, await this.settled(address), expected);
  }

  /** After a change a call may keep its old value for a while, with no sign of it. */
  async comesToShow(address: string, ...expected: Shown[]): Promise<void> {
    const read = () => this.values(address);
    check(address, await patiently(read, (seen) => agree(seen, expected)), expected);
  }
}

function agree(seen: readonly Shown[], expected: readonly Shown[]): boolean {
  return seen.length === expected.length && seen.every((shown, i) => isSame(shown, expected[i] ?? null));
}

function check(what: string, seen: readonly Shown[], expected: readonly Shown[]): void {
  const written = (values: readonly Shown[]) => JSON.stringify(values.map((one) => (isError(one) ? one.error : one)));
  if (!agree(seen, expected)) throw new Error(`${what}: ${written(seen)} ≠ ${written(expected)}`);
}

const [INVALID, NOT_AVAILABLE] = [{ error: "#VALUE!" }, { error: "#N/A" }];
const isOfChart = (part: SheetPart) => part === "chart" || part === "chartLooks";

export interface Trial {
  readonly title: Text;
  run(bench: Bench): Promise<void>;
}

/** In order: the last ones change the sheet. */
export const TRIALS: readonly Trial[] = [
  { title: t("A call", "Uma chamada"), run: (bench) => bench.shows("F1", 6 ** 3 / 0.06) },
  {
    title: t("The stored form of a call", "A forma armazenada de uma chamada"),
    run: async (bench) => check("F1", [(await bench.formula("F1")) ?? null], [CALL]),
  },
  {
    title: t("A spill, with an error in one cell", "Um despejo, com erro em uma célula"),
    run: (bench) => bench.shows("H1:H3", 6 ** 3, 10 ** 3, INVALID),
  },
  {
    // No program can read the message itself. An error that had lost it would be #VALUE! in both cells.
    title: t("The two errors that carry a message", "Os dois erros que trazem mensagem"),
    run: (bench) => bench.shows("F3:F4", INVALID, NOT_AVAILABLE),
  },
  {
    title: t("An empty cell", "Uma célula vazia"),
    async run(bench) {
      const [bare = null, wrapped = null, without = null, withZero = null] = await bench.settled("J1:J4");
      check("J4>J3", [typeof withZero === "number" && typeof without === "number" && withZero > without], [true]);
      check("J1:J2", [bare, wrapped], [bench.workbook.sendsEmptyAsZero ? withZero : without, without]);
    },
  },
  { title: t("A name", "Um nome"), run: (bench) => bench.shows("F2", 6 ** 3) },
  { title: t("Text that stays text", "Texto que continua texto"), run: (bench) => bench.shows("D1:D2", ...TEXTS) },
  {
    title: t("Formats, rules and print set-up", "Formatos, regras e impressão"),
    run: async ({ missing }) =>
      check(
        "declined",
        [...missing].filter((part) => !isOfChart(part)),
        [],
      ),
  },
  {
    title: t("A chart", "Um gráfico"),
    run: async ({ missing }) => check("declined", [...missing].filter(isOfChart), []),
  },
  {
    title: t("A result that follows its input", "Um resultado que acompanha seu dado"),
    async run(bench) {
      await bench.type("A1", 10_000);
      await bench.comesToShow("F2", 3 ** 3);
    },
  },
  {
    title: t("Freeze", "Congelar"),
    async run(bench) {
      const { changed, left } = await freeze(bench.workbook, { language: bench.language });
      check("frozen", [changed, ...left.map(({ address, reason }) => `${address} ${reason}`)], [CALLS]);
      await bench.shows("H1:H3", 3 ** 3, 10 ** 3, INVALID);
      await bench.type("A1", 15_000);
      await bench.shows("F1:F2", NOT_AVAILABLE, NOT_AVAILABLE);
    },
  },
  {
    title: t("Restore", "Restaurar"),
    async run(bench) {
      const { changed } = await restore(bench.workbook);
      check("restored", [changed, (await bench.formula("F1")) ?? null], [CALLS, CALL]);
      await bench.comesToShow("F2", 2 ** 3);
    },
  },
];
