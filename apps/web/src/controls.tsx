import type { Note } from "@rateflow/model/notes";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import type { Fault } from "./options/fault.ts";
import { options } from "./options/table.ts";
import { keyOf } from "./options/words.ts";
import { Complaint, Notes } from "./parts.tsx";

/** The fault's reason, if it lies at one of these paths. */
export function reasonAt(fault: Fault | undefined, ...paths: string[]): string | undefined {
  return fault && paths.includes(fault.path) ? fault.reason : undefined;
}

interface FieldProps {
  readonly label: string;
  readonly error?: string;
  /** What an import assumed or warns of, which this field settles. */
  readonly notes?: readonly Note[];
  /** By which the field can be given the focus. */
  readonly name?: string;
}

type ControlAttributes = { id: string; name?: string; "aria-invalid": boolean; "aria-describedby": string };

function Field({
  label,
  error,
  notes,
  name,
  control,
}: FieldProps & { control(attributes: ControlAttributes): ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <div class={error || notes?.length ? "field noted" : "field"}>
      <label for={id}>{label}</label>
      {control({ id, name, "aria-invalid": Boolean(error), "aria-describedby": `${id}-error` })}
      <div id={`${id}-error`}>
        <Complaint text={error} />
        <Notes notes={notes} />
      </div>
    </div>
  );
}

export function TextField({
  value,
  placeholder,
  onChange,
  onCommit,
  ...field
}: FieldProps & {
  value: string;
  placeholder?: string;
  onChange(text: string): void;
  onCommit?(text: string): void;
}): JSX.Element {
  return (
    <Field
      {...field}
      control={(attributes) => (
        <input
          {...attributes}
          value={value}
          placeholder={placeholder}
          autocomplete="off"
          onInput={(event) => onChange(event.currentTarget.value)}
          onChange={(event) => onCommit?.(event.currentTarget.value.trim())}
        />
      )}
    />
  );
}

/** For text that means nothing half typed. It counts on Enter or on leaving, and stays in the field if it is refused. */
export function LateField({
  value,
  onCommit,
  error,
  ...field
}: FieldProps & {
  value: string;
  placeholder?: string;
  onCommit(text: string): { fault?: Fault };
}): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; fault?: Fault }>();
  useEffect(() => setDraft(undefined), [value]);
  const commit = (text: string): void => {
    const { fault } = onCommit(text);
    setDraft(fault && { text, fault });
  };
  const faulty = keyOf(draft?.fault?.path);
  const refusal =
    draft?.fault &&
    (!faulty || options[faulty].label === field.label ? draft.fault.reason : draft.fault.message);
  return (
    <TextField
      {...field}
      value={draft?.text ?? value}
      error={refusal ?? error}
      onChange={(text) => setDraft({ text })}
      onCommit={commit}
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

/** Shows the files in hand, which may have been dropped on the page rather than chosen here. */
export function FileField({
  files = [],
  multiple,
  onChange,
  ...field
}: FieldProps & { files?: readonly File[]; multiple?: boolean; onChange(files: File[]): void }): JSX.Element {
  const show = (input: HTMLInputElement | null): void => {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    if (input) input.files = transfer.files;
  };
  const control = (attributes: ControlAttributes): JSX.Element => (
    <div class="row">
      <input
        {...attributes}
        type="file"
        multiple={multiple}
        ref={show}
        onChange={(event) => onChange([...(event.currentTarget.files ?? [])])}
      />
      {files.length > 0 && (
        <button type="button" class="plain" aria-label={`Clear ${field.label}`} onClick={() => onChange([])}>
          Clear
        </button>
      )}
    </div>
  );
  return <Field {...field} control={control} />;
}

export function Check({
  label,
  checked,
  error,
  notes,
  onChange,
}: FieldProps & { checked: boolean; onChange(checked: boolean): void }): JSX.Element {
  return (
    <div class={error || notes?.length ? "field check noted" : "field check"}>
      <label>
        <input
          type="checkbox"
          checked={checked}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />{" "}
        {label}
      </label>
      <Complaint text={error} />
      <Notes notes={notes} />
    </div>
  );
}
