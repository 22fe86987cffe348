import { expect, it } from "vitest";
import {
  collectNotes,
  InputError,
  info,
  noteText,
  option,
  phrase,
  storedNote,
  warning,
} from "../src/notes.ts";

it("words only the options, never a user's text that looks like one", () => {
  const inner = phrase`give ${option("missing", ["-999"])}`;
  const note = warning("sentinel", phrase`${"--step `bin`"} has ${0} gaps; ${inner}.`);
  expect(note.option).toBe("missing");
  expect(noteText(note)).toBe('Warning: --step `bin` has 0 gaps; give `missing: ["-999"]`.');
  expect(noteText(structuredClone(note), () => "X")).toBe("Warning: --step `bin` has 0 gaps; give X.");
});

it("passes a repeated note on once, and reads its severity back from stored text", () => {
  const heard = [];
  const { note, lines } = collectNotes(({ code }) => heard.push(code));
  for (const each of [info("a", "One."), warning("b", "Two."), info("a", "One.")]) note(each);
  expect(heard).toEqual(["a", "b"]);
  expect(lines.map((line) => storedNote(line).severity)).toEqual(["info", "warning"]);
  expect(lines.map((line) => noteText(storedNote(line)))).toEqual(["One.", "Warning: Two."]);
});

it("keeps an error's code when advice is added", () => {
  const error = new InputError("log, line 2", "no number", "invalid-number").followedBy(
    phrase`; give ${option("missing")}`,
  );
  expect(error).toMatchObject({ path: "log, line 2", message: "log, line 2: no number; give `missing`" });
  expect(error.note).toMatchObject({ code: "invalid-number", severity: "error", option: "missing" });
});
