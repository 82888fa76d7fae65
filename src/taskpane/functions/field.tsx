import { useId, useMemo, type ChangeEvent } from "react";
import { CellParameter, type RangeParameter } from "../../cells";
import { defaultOf } from "../../cells/help";
import { houseUnit } from "../../cells/part";
import { wordsIn } from "../../cells/words";
import { snakeCase } from "../../common/spelling";
import { t, type Language } from "../../common/text";
import { useLanguage } from "../context";
import { Icon } from "../controls/icon";
import type { FormField } from "./form";
import { isReference, namesPart } from "./typed";

interface Props {
  readonly field: FormField;
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly onUseSelection: () => void;
}

interface ControlProps {
  readonly id: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly onChange: (event: ChangeEvent<{ value: string }>) => void;
  readonly "aria-describedby": string;
}

const TYPED_ROWS = 5;

export function Field({ field: { name, parameter, isSetting }, text, onChange, onUseSelection }: Props) {
  const { language, say } = useLanguage();
  const id = useId();
  const unit = houseUnit(parameter.reader);
  const isCell = parameter instanceof CellParameter;
  const control: ControlProps = {
    id,
    value: text,
    placeholder: defaultOf(parameter, language)?.replaceAll('"', ""),
    onChange: (event) => onChange(event.target.value),
    "aria-describedby": `${id}-help`,
  };
  const pickLabel = say(
    isCell
      ? t("Use the selected cell", "Usar a célula selecionada")
      : t("Use the selected cells", "Usar as células selecionadas"),
  );
  const isPart = isCell && parameter.reader.quantity && namesPart(text.trim(), parameter, language);
  // A unit that the user has typed replaces the house unit.
  const showsUnit = unit !== "" && !isPart && !/[^\d\s.,;+\-−]/.test(text);

  return (
    <div className="field">
      <label htmlFor={id}>
        {say(name)}
        {parameter.isOptional && !isSetting && <small> {say(t("optional", "opcional"))}</small>}
      </label>
      <div className="box">
        {isCell ? (
          <CellControl parameter={parameter} control={control} />
        ) : (
          <textarea {...control} rows={Math.min(text.split("\n").length, TYPED_ROWS)} wrap="off" spellCheck={false} />
        )}
        {showsUnit && <span className="unit">{unit}</span>}
        <button
          type="button"
          className="subtle square"
          title={pickLabel}
          aria-label={`${pickLabel}: ${say(name)}`}
          onClick={onUseSelection}
        >
          <Icon name="cell" />
        </button>
      </div>
      <small id={`${id}-help`}>
        {say(parameter.label.help)}
        {unit && <span className="unseen"> ({unit})</span>}.
        {!isCell && !isReference(text) && ` ${howToType(parameter, language)}`}
        {isPart && (
          <b>
            {" "}
            {say(
              t(
                `Read as a designation; for a figure, write ${text} ${unit}.`,
                `Lido como designação; para um valor, escreva ${text} ${unit}.`,
              ),
            )}
          </b>
        )}
      </small>
    </div>
  );
}

function howToType({ reader }: RangeParameter<unknown>, language: Language): string {
  const columns = Object.entries(reader.columns ?? {}).map(([key, column]) => {
    const unit = houseUnit(column.reader);
    return t(snakeCase(key), column.label.ptName)[language] + (unit && ` (${unit})`);
  });
  const lead = t("Type a row to a line, with ; between values", "Digite uma linha por vez, com ; entre os valores")[
    language
  ];
  return columns.length > 0 ? `${lead}: ${columns.join("; ")}.` : `${lead}.`;
}

/** A drop-down where only words will do; otherwise a text box, which offers any words and designations. */
function CellControl({ parameter, control }: { parameter: CellParameter<unknown>; control: ControlProps }) {
  const { language } = useLanguage();
  const { words, quantity, suggestions } = parameter.reader;
  const offered = useMemo(() => {
    const all = new Set([...wordsIn(words?.() ?? {}, language), ...(suggestions?.() ?? [])]);
    return [...all].map((value) => <option key={value} value={value} />);
  }, [words, suggestions, language]);

  if (words && !quantity && !suggestions) {
    const { placeholder, ...select } = control;
    const [values, titles] = [Object.keys(words()), wordsIn(words(), language)];
    return (
      <select {...select}>
        <option value="">{placeholder && `(${placeholder})`}</option>
        {control.value !== "" && !values.includes(control.value) && <option>{control.value}</option>}
        {values.map((value, index) => (
          <option key={value} value={value}>
            {titles[index]}
          </option>
        ))}
      </select>
    );
  }
  const list = offered.length > 0 ? `${control.id}-list` : undefined;
  return (
    <>
      <input {...control} list={list} autoComplete="off" spellCheck={false} />
      {list && <datalist id={list}>{offered}</datalist>}
    </>
  );
}
