// A filled-in form as a call: its result, its formula, and the cells that it takes on a sheet.
import { CellParameter, type Declaration } from "../../cells";
import type { ExampleArgument } from "../../cells/declaration";
import { evaluate } from "../../cells/evaluate";
import { literal } from "../../cells/help";
import { CellError, plainHost } from "../../cells/host";
import type { ResultCell } from "../../cells/results";
import { impossible } from "../../common/refusal";
import { t, type Language } from "../../common/text";
import { a1, areaAt, type Area } from "../../workbook/address";
import type { CellEntry } from "../../workbook/plan";
import { widthsFor, type Insertion } from "../insertion/insert";
import { fieldsOf, type FormField, type Typed } from "./form";
import { referenceText, type Referenced, type References } from "./references";
import { valueOf } from "./typed";

const LONGEST_FORMULA = 8192;
/** Enough rows of a result to size the columns of a new sheet by. */
const MEASURED_ROWS = 100;

interface Given {
  readonly field: FormField;
  readonly value: ExampleArgument;
  readonly referenced?: Referenced;
}

export type ResultRows = readonly (readonly (ResultCell | CellError)[])[];

/** An optional argument, or a range of data. */
const mayBeEmpty = ({ parameter }: FormField) => parameter.isOptional || !(parameter instanceof CellParameter);

export class Call {
  readonly rows: ResultRows;
  private readonly args: readonly Given[];
  private readonly settings: readonly Given[];

  constructor(
    private readonly declaration: Declaration,
    typed: Typed,
    private readonly references: References,
    private readonly language: Language,
    sendsEmptyAsZero = false,
  ) {
    const given = fieldsOf(declaration).flatMap((field) => {
      const text = typed[field.id] ?? "";
      const referenced = references.get(text);
      const value = referenced ? null : valueOf(text, field.parameter, language);
      return referenced || value !== null ? { field, value, referenced } : [];
    });
    this.args = given.filter(({ field }) => !field.isSetting);
    this.settings = given.filter(({ field }) => field.isSetting);
    const range = this.settings.find(({ referenced }) => referenced && referenced.values.flat().length > 1);
    if (range) {
      const { name } = range.field;
      throw impossible(t(`The option ${name.en} takes one cell.`, `A opção ${name.pt} recebe uma só célula.`));
    }
    const sent = ({ field, value, referenced }: Given) => {
      const empty = sendsEmptyAsZero && !mayBeEmpty(field) ? 0 : null;
      return referenced?.values.map((row) => row.map((cell) => cell ?? empty)) ?? value;
    };
    const values = this.inOrder<unknown>(sent, this.settingRows(), null);
    this.rows = evaluate(declaration, values, plainHost(language, sendsEmptyAsZero));
  }

  /** The refusal of the whole call, if it is refused. */
  get error(): CellError | undefined {
    const [only, ...others] = this.rows.length === 1 ? (this.rows[0] ?? []) : [];
    return only instanceof CellError && others.length === 0 ? only : undefined;
  }

  /** The call as a user of this language would type it, with its options as an array. */
  get text(): string {
    const { language } = this;
    const options = literal(
      this.settingRows().map((row) => row.map((cell) => (typeof cell === "object" ? "" : cell))),
      language,
    );
    const args = this.inOrder(
      ({ value, referenced }) => (referenced ? a1(referenced.area) : literal(value, language)),
      options,
      "",
    );
    return `=${this.declaration.name}(${args.join(language === "pt" ? "; " : ", ")})`;
  }

  /** The formula, and its options to the right of the result: a report grows downward when it gains a warning. */
  insertion(): Insertion {
    const { declaration, rows, settings } = this;
    const result = areaAt({ row: 0, column: 0 }, rows.length, rows[0]?.length);
    const options = areaAt({ row: 0, column: result.columns + 1 }, settings.length, 2);
    if (this.formula(options, undefined).length > LONGEST_FORMULA) {
      throw impossible(
        t(
          "The formula would be too long for a cell. Put the table in cells, and refer to them.",
          "A fórmula seria longa demais para uma célula. Ponha a tabela em células e refira-se a elas.",
        ),
      );
    }
    return {
      title: declaration.name,
      footprint: settings.length > 0 ? [result, options] : [result],
      reads: [...this.references.values()].map(({ area }) => area),
      columnWidths: [
        ...widthsFor(rows.slice(0, MEASURED_ROWS)),
        ...(settings.length > 0 ? [24, ...widthsFor(this.settingRows())] : []),
      ],
      blockAt: ({ row, column }, sheet) => {
        const placed = { ...options, row, column: column + options.column };
        return { cells: [...this.settingCells(placed, sheet), { row, column, formula: this.formula(placed, sheet) }] };
      },
    };
  }

  private formula(options: Area, sheet: string | undefined): string {
    const written = ({ field, value, referenced }: Given) =>
      referenced ? referenceText(referenced, sheet, mayBeEmpty(field)) : literal(value);
    return `=${this.declaration.name}(${this.inOrder(written, a1(options, "$"), "").join(",")})`;
  }

  private settingRows() {
    return this.settings.map(({ field, value, referenced }) => [
      field.name[this.language],
      referenced ? (referenced.values[0]?.[0] ?? null) : value,
    ]);
  }

  private settingCells({ row: top, column }: Area, sheet: string | undefined): CellEntry[] {
    return this.settings.flatMap(({ field, value, referenced }, index) => {
      const content = referenced
        ? { formula: `=${referenceText(referenced, sheet, true)}` }
        : { value: typeof value === "object" ? null : value };
      return [
        { row: top + index, column, value: field.name[this.language] },
        { row: top + index, column: column + 1, ...content },
      ];
    });
  }

  /** The arguments up to the last that is given or required. */
  private inOrder<T>(write: (given: Given) => T, options: T, omitted: T): T[] {
    const optionsIndex = this.settings[0]?.field.index ?? -1;
    const required = this.declaration.parameters.filter(({ parameter }) => !parameter.isOptional).length;
    const length = Math.max(required, optionsIndex + 1, ...this.args.map(({ field }) => field.index + 1));
    return Array.from({ length }, (_, index) => {
      const given = this.args.find(({ field }) => field.index === index);
      return given ? write(given) : index === optionsIndex ? options : omitted;
    });
  }
}
