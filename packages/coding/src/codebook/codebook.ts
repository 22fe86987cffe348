import type { Agreement } from "@rateflow/compress";
import { type Codebook, type Guide as ConditionalModel, InputError, parseCodebook } from "@rateflow/model";
import { listed } from "@rateflow/model/notes";
import { hashValue, mix } from "./hash.ts";

/** Adds the hash that identifies a codebook, and that every stream carries. */
export function withKey(draft: Omit<Codebook, "key">): Codebook {
  const { format, ...rest } = draft;
  return { format, key: hashValue(draft), ...rest };
}

/** A changed step or clock would turn right bytes into wrong readings, so a codebook must match its key. */
export function openCodebook(input: Codebook): Codebook {
  const book = parseCodebook(input);
  if (hashValue({ ...book, key: undefined }) !== book.key)
    throw new InputError(
      "codebook",
      "it was changed or damaged after it was made, and no longer fits its key",
      "codebook-changed",
    );
  return book;
}

export function sourceNumber({ sources }: Codebook, id: string): number {
  const source = sources.findIndex((each) => each.id === id);
  if (source >= 0) return source;
  const known = listed(sources.map((each) => each.id));
  throw new InputError(
    "source",
    `the codebook has no source ${JSON.stringify(id)}, only ${known}`,
    "source-unknown",
  );
}

export const blockOf = ({ blockLength }: Codebook, sample: number): number =>
  Math.floor(sample / blockLength);

/** A block's conditional models, in the order of decoding. The stored format calls them `guides`. */
export function modelsOfBlock({ cycle, guides }: Codebook, block: number): ConditionalModel[] {
  return cycle[((block % cycle.length) + cycle.length) % cycle.length].map((model) => guides[model]);
}

/**
 * The code's parameters for the block that starts at sample `first`. The key enters its checksum, so that it cannot
 * pass for another block.
 */
export function codeParametersOf(
  book: Codebook,
  { source, bell, planeEntropies }: ConditionalModel,
  first: number,
): Agreement {
  const { predictor, ownPredictor } = book.sources[source];
  return { key: mix(book.key, source, first), predictor, ownPredictor, tails: bell?.tails, planeEntropies };
}

/** Streams whose samples are a log's rows, though the codebook has a clock, carry another key. */
export function parcelKey({ key, clock }: Codebook, timed: boolean): number {
  return clock && !timed ? (key ^ 1) >>> 0 : key;
}
