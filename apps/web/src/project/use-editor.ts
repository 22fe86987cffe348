import { useLayoutEffect, useState } from "preact/hooks";
import type { Editor } from "./editor.ts";
import type { History } from "./history.ts";
import { linkIn, nodeIn, type Project, type Selection } from "./project.ts";

/** The selection, the focus, and undo by keyboard. */
export function useEditor(history: History): Pick<History, "undo" | "redo" | "open"> & { editor: Editor } {
  const { project, edit } = history;
  const [chosen, select] = useState<Selection>();
  const [wanted, setWanted] = useState<{ on: string }>();
  const { nodes, links } = project.problem;
  const selection =
    (nodeIn(chosen) ?? -1) < nodes.length && (linkIn(chosen) ?? -1) < links.length ? chosen : undefined;
  // Links are numbered anew by many edits, so only a node stays selected through the history.
  const travel = (step?: () => void): (() => void) | undefined =>
    step &&
    (() => {
      if (linkIn(chosen) !== undefined) select(undefined);
      step();
    });
  const [undo, redo] = [travel(history.undo), travel(history.redo)];

  useLayoutEffect(() => {
    if (wanted?.on === "form")
      return document.querySelector(".inspector")?.scrollIntoView({ block: "nearest" });
    const element =
      wanted &&
      document.querySelector<HTMLElement>(wanted.on === "picture" ? ".stage" : `input[name=${wanted.on}]`);
    element?.focus();
    if (element instanceof HTMLInputElement) element.select();
  }, [wanted]);
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      const typing = event.target instanceof Element && event.target.closest("input:not([type]), dialog");
      if (!(event.ctrlKey || event.metaKey) || typing || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      (key === "y" || event.shiftKey ? redo : undo)?.();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
  const open = (opened: Project): void => {
    select(undefined);
    history.open(opened);
  };
  const reveal = (target: Selection): void => {
    select(target);
    if (target) setWanted({ on: "form" });
  };
  return {
    editor: { project, selection, edit, select, reveal, focus: (on) => setWanted({ on }) },
    undo,
    redo,
    open,
  };
}
