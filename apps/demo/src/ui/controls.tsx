import { useId } from 'preact/hooks'

interface Control<T> {
  readonly label: string
  readonly value: T
  onChange(value: NoInfer<T>): void
}

export function Segments<T extends string>({
  label,
  options,
  value,
  onChange,
}: Control<T> & { options: readonly T[] }) {
  const name = useId()
  return (
    <fieldset class="control">
      <legend>{label}</legend>
      <div class="segments">
        {options.map((option) => (
          <label key={option}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            {option}
          </label>
        ))}
      </div>
    </fieldset>
  )
}

/** Its value is an index, since names from a file may repeat. */
export function Select({
  label,
  options,
  value,
  onChange,
}: Control<number> & { options: readonly string[] }) {
  return (
    <label class="control">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(event.currentTarget.selectedIndex)}>
        {options.map((option, index) => (
          <option key={index} value={index}>
            {option}
          </option>
        ))}
      </select>
    </label>
  )
}

export function Slider({ label, min, max, value, onChange }: Control<number> & { min: number; max: number }) {
  return (
    <label class="control">
      <span>
        {label} <b>{value}</b> of {max}
      </span>
      <input
        type="range"
        aria-label={label}
        min={min}
        max={max}
        value={value}
        style={{ '--filled': `${(100 * (value - min)) / (max - min || 1)}%` }}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
    </label>
  )
}
