import type { Note } from "@rateflow/model/notes";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { inWords } from "./options/words.ts";

export function Complaint({ text }: { text?: string }): JSX.Element | null {
  return text ? (
    <p class="error" role="alert">
      {text}
    </p>
  ) : null;
}

/** SVG from the report package, which has escaped every piece of a user's text in it. */
export function Picture({ svg }: { svg: string }): JSX.Element {
  return <div class="picture" dangerouslySetInnerHTML={{ __html: svg }} />;
}

export function Notes({ notes = [] }: { notes?: readonly Note[] }): JSX.Element | null {
  return notes.length > 0 ? (
    <ul class="notes">
      {notes.map((note) => (
        <li key={inWords(note)} class={note.severity === "warning" ? "warning" : undefined}>
          {inWords(note)}
        </li>
      ))}
    </ul>
  ) : null;
}

/** A row with an action has a button for its first cell. */
export function Table({
  header,
  rows,
  actionOf,
}: {
  header: readonly string[];
  rows: readonly (readonly string[])[];
  actionOf?(row: number): (() => void) | undefined;
}): JSX.Element {
  return (
    <table>
      <thead>
        <tr>{header.map((name) => (name ? <th scope="col">{name}</th> : <td />))}</tr>
      </thead>
      <tbody>
        {rows.map(([first, ...rest], row) => (
          <tr>
            <th scope="row">
              {actionOf?.(row) ? (
                <button type="button" class="plain" onClick={actionOf(row)}>
                  {first}
                </button>
              ) : (
                first
              )}
            </th>
            {rest.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A modal dialog, which the browser keeps the focus in and gives it back from. */
export function Dialog({
  title,
  wide,
  onClose,
  children,
}: {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ComponentChildren;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class={wide ? "wide" : undefined} aria-label={title} onClose={onClose}>
      <div class="row title">
        <h2 class="grow">{title}</h2>
        <button type="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}

/** Buttons that drop down. The browser closes them on Escape or a click elsewhere. */
export function Menu({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const place = ({ currentTarget }: JSX.TargetedMouseEvent<HTMLButtonElement>): void => {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    Object.assign(menu.current?.style ?? {}, {
      left: `min(${left}px, 100vw - 17rem)`,
      top: `${bottom + 4}px`,
    });
  };
  return (
    <>
      <button type="button" popovertarget={id} onClick={place}>
        {title}
      </button>
      {/* biome-ignore lint/a11y: the clicks are its buttons', which the keyboard makes too. */}
      <div ref={menu} id={id} popover="auto" class="menu" onClick={() => menu.current?.hidePopover()}>
        {children}
      </div>
    </>
  );
}

/** What a long job is at, with a way to end it. */
export function Working({
  step,
  onCancel,
}: {
  step?: { task: string; share?: number };
  onCancel(): void;
}): JSX.Element {
  const task = `${step?.task ?? "Starting"}…`;
  return (
    <div class="row">
      <p class="soft">{task}</p>
      <progress
        aria-label={task}
        {...(step?.share !== undefined && { value: step.share })}
        key={step?.share === undefined}
      />
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
