/** The candidate that takes the fewest edits to reach from `word`, whatever the letter case. */
export function nearestWord(word: string, candidates: readonly string[]): string {
  const typed = word.slice(0, 40).toLowerCase();
  const distances = candidates.map((candidate) =>
    typed.length > 1 && candidate.startsWith(typed) ? 0 : editDistance(typed, candidate.toLowerCase()),
  );
  return candidates[distances.indexOf(Math.min(...distances))];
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
