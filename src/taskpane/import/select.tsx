interface Props {
  readonly label: string;
  readonly value: string | undefined;
  /** Each value, with what it shows. */
  readonly options: readonly (readonly [string, string])[];
  readonly onChange: (value: string) => void;
}

/** A drop-down, which is blank while it has no value. */
export function Select({ label, value, options, onChange }: Props) {
  return (
    <span className="box">
      <select aria-label={label} value={value ?? ""} onChange={(event) => onChange(event.target.value)}>
        {value === undefined && <option value="" disabled />}
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

export function LabeledSelect(props: Props) {
  return (
    <label>
      {props.label}
      <Select {...props} />
    </label>
  );
}
