import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import type { Fault } from "./solver/messages.ts";

/** The fault's reason, if it lies at one of these paths. */
export function reasonAt(fault: Fault | undefined, ...paths: string[]): string | undefined {
  return fault && paths.includes(fault.path) ? fault.reason : undefined;
}

export function Complaint({ text, id }: { text?: string; id?: string }): JSX.Element | null {
  return text ? (
    <p class="error" role="alert" id={id}>
      {text}
    </p>
  ) : null;
}

/** SVG from the report package, which has escaped every piece of a user's text in it. */
export function Picture({ svg }: { svg: string }): JSX.Element {
  return <div class="picture" dangerouslySetInnerHTML={{ __html: svg }} />;
}

interface FieldProps {
  readonly label: string;
  readonly error?: string;
}

type ControlAttributes = { id: string; "aria-invalid": boolean; "aria-describedby": string };

function Field({
  label,
  error,
  control,
}: FieldProps & { control(attributes: ControlAttributes): ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {control({ id, "aria-invalid": Boolean(error), "aria-describedby": `${id}-error` })}
      <Complaint text={error} id={`${id}-error`} />
    </div>
  );
}

export function TextField({
  value,
  placeholder,
  onChange,
  ...field
}: FieldProps & { value: string; placeholder?: string; onChange(text: string): void }): JSX.Element {
  return (
    <Field
      {...field}
      control={(attributes) => (
        <input
          {...attributes}
          value={value}
          placeholder={placeholder}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    />
  );
}

/** An empty field is `undefined`. Text that is no number stays in the field, with a complaint. */
export function NumberField({
  value,
  onChange,
  error,
  ...field
}: FieldProps & {
  value?: number;
  placeholder?: string;
  onChange(value: number | undefined): void;
}): JSX.Element {
  const parse = (typed: string): number | undefined => (typed.trim() === "" ? undefined : Number(typed));
  const [text, setText] = useState(String(value ?? ""));
  useEffect(() => setText((typed) => (parse(typed) === value ? typed : String(value ?? ""))), [value]);
  const sound = (typed: string): boolean => Number.isFinite(parse(typed) ?? 0);
  const onText = (typed: string): void => {
    setText(typed);
    if (sound(typed) && parse(typed) !== value) onChange(parse(typed));
  };
  return (
    <TextField
      {...field}
      value={text}
      onChange={onText}
      error={sound(text) ? error : "expected a number, such as 2.5 or 1e-7"}
    />
  );
}

export function Choice<Value extends string>({
  value,
  options,
  onChange,
  ...field
}: FieldProps & {
  value: Value;
  options: readonly (readonly [Value, string])[];
  onChange(value: Value): void;
}): JSX.Element {
  const control = (attributes: ControlAttributes): JSX.Element => (
    <select {...attributes} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
      {options.map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </select>
  );
  return <Field {...field} control={control} />;
}

/** Shows the file in hand, which may have been dropped on the page rather than chosen here. */
export function FileField({
  file,
  onChange,
  ...field
}: FieldProps & { file?: File; onChange(file: File | undefined): void }): JSX.Element {
  const show = (input: HTMLInputElement | null): void => {
    const transfer = new DataTransfer();
    if (file) transfer.items.add(file);
    if (input) input.files = transfer.files;
  };
  return (
    <Field
      {...field}
      control={(attributes) => (
        <input
          {...attributes}
          type="file"
          ref={show}
          onChange={(event) => onChange(event.currentTarget.files?.[0])}
        />
      )}
    />
  );
}

export function Check({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): JSX.Element {
  return (
    <label>
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />{" "}
      {label}
    </label>
  );
}
