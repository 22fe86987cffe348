import type { Line } from "./records.ts";

const wordsIn = ({ text }: Line): number => text.match(/\S+/g)?.length ?? 0;
const startsWithWord = ({ text }: Line): boolean => !/(^|\s)[+-]?\d[\d.,:/-]*(\s|$)/.test(text);

/**
 * Where to cut lines whose columns are aligned with blanks, if splitting at every blank would not do: a name has spaces,
 * or a cell is empty. Unless it is `stated`, the cuts must give as many cells as the header has words, or as the
 * fullest row has where there is no header.
 */
export function fixedCuts(head: readonly Line[], stated: boolean): number[] | undefined {
  const lines = head.filter(({ text }) => !/^\s*#/.test(text));
  const start = Math.max(
    0,
    lines.findIndex((line) => !startsWithWord(line)),
  );
  const rows = lines.slice(start);
  const longest = rows.reduce((most, { text }) => Math.max(most, text.length), 0);
  if (rows.length < 2 || longest > 10_000 || rows.some(({ text }) => /[\t"]/.test(text))) return undefined;
  const header = lines.slice(0, start).findLast((line) => !/^[-=\s]+$/.test(line.text));
  const counts = rows.map(wordsIn);
  const columns = header ? wordsIn(header) : Math.max(...counts);
  if (!stated && counts.every((count) => count === columns)) return undefined;

  const isBlank = (at: number): boolean => rows.every(({ text }) => (text[at] ?? " ") === " ");
  const blank = Array.from({ length: longest }, (_, at) => isBlank(at));
  const gaps = [...blank.keys()].filter((at) => blank[at] && !blank[at + 1] && at > blank.indexOf(false));
  // One blank that is followed by a word in only some rows lies within a name, as in "Elm Tree Farm" over "Oak".
  const isSure = (at: number): boolean =>
    blank[at - 1] ||
    rows.every(({ text }) =>
      /\S/.test(
        text.slice(
          at + 1,
          gaps.find((next) => next > at),
        ),
      ),
    );
  const cuts = [gaps.filter(isSure), gaps].find((some) => some.length + 1 === columns);
  return cuts ?? (stated ? gaps.filter(isSure) : undefined);
}
