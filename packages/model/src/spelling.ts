import { type Note, noteText, warning } from "./note.ts";

/** Longer than any field or option. Words are cut here, since an edit distance takes quadratic time. */
const MAX_COMPARED = 40;

/** The candidate that takes the fewest edits to reach from `word`, whatever the letter case. */
export function nearestWord(word: string, candidates: readonly string[]): string {
  const typed = word.slice(0, MAX_COMPARED).toLowerCase();
  const distances = candidates.map((candidate) =>
    typed.length > 1 && candidate.startsWith(typed) ? 0 : editDistance(typed, candidate.toLowerCase()),
  );
  return candidates[distances.indexOf(Math.min(...distances))];
}

/** The lines of `misspeltOptionNotes`. */
export function misspeltOptions(given: object, known: readonly string[]): string[] {
  return misspeltOptionNotes(given, known).map((note) => noteText(note));
}

/** A warning for each key of `given` that is no option, but close to one that is not given. Other keys are ignored. */
export function misspeltOptionNotes(given: object, known: readonly string[]): Note[] {
  const plain = (name: string): string => name.slice(0, MAX_COMPARED).toLowerCase().replace(/[-_]/g, "");
  const unused = known.filter((name) => (given as Record<string, unknown>)[name] === undefined);
  return Object.entries(given).flatMap(([key, value]) => {
    // Shorter prefixes, and two edits in a short word, would match a program's own keys by chance.
    const isNear = (name: string): boolean =>
      (key.length >= 4 && plain(name).startsWith(plain(key))) ||
      editDistance(plain(key), plain(name)) <= (key.length > 5 ? 2 : 1);
    const near = value === undefined || known.includes(key) ? [] : unused.filter(isNear);
    if (near.length === 0) return [];
    const meant = nearestWord(key, near);
    const text = `${JSON.stringify(key)} is no option, and was ignored; did you mean "${meant}"?`;
    return warning("misspelt-option", text, meant);
  });
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
