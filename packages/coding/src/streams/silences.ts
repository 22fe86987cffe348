import type { Codebook } from "@rateflow/model";
import { listed, type Note, warning } from "@rateflow/model/notes";
import type { Reassembled } from "./reassembly.ts";

/** Sensors seldom stop on the same sample, so a silence counts from a tenth of the rows, and from this many. */
const MIN_SILENCE = 8;

/**
 * Names the sources whose blocks leave much of the table uncovered. The requests do not: they name the sources that
 * need more bytes for want of this side information.
 */
export function silenceNotes(book: Codebook, { blocks, heard }: Reassembled): Note[] {
  const covered = book.sources.map(() => 0);
  let filled = 0;
  for (const block of blocks.values()) {
    let longest = 0;
    for (const [source, parts] of block) {
      const count = parts.reduce((sum, part) => sum + part.count, 0);
      covered[source] += count;
      longest = Math.max(longest, count);
    }
    filled += Math.min(longest, book.blockLength);
  }
  const quiet = book.sources.flatMap(({ id, silent }, source) =>
    !silent && heard.has(source) && filled - covered[source] >= Math.max(MIN_SILENCE, filled / 10) ? id : [],
  );
  if (quiet.length === 0) return [];
  const text = `${listed(quiet)} sent no readings for a tenth or more of the samples. Sensors that are decoded later may need more bytes there.`;
  return [warning("source-fell-silent", text)];
}
