import {
  blockChecksum,
  codeNumber,
  fitsPlanes,
  RangeEncoder,
  runResiduals,
  syndromeOf,
} from "@rateflow/compress/series";
import {
  binnedPart,
  CHECK_BYTES,
  codeOutline,
  FEWEST_BINNED,
  MOST_BINNED,
  NO_BINNING,
  syndromeBits,
} from "./binned.ts";
import { codeKind, codeSpan, codeStart, type FrameKind, type Span } from "./header.ts";
import { type SourceCode, seededCrc } from "./source-code.ts";

export const TAG_BYTES = 2;

/** Room for the one value that overflows a frame. */
const SPARE_BYTES = 24;

class FrameWriter {
  readonly coder: RangeEncoder;
  readonly #code: SourceCode;
  readonly #position: number;
  readonly #bytes: Uint8Array;

  constructor(code: SourceCode, kind: FrameKind, start: number) {
    const { book } = code;
    this.#code = code;
    this.#position = Math.floor(start / book.grain);
    this.#bytes = new Uint8Array(book.payload + SPARE_BYTES);
    this.coder = new RangeEncoder(this.#bytes, TAG_BYTES);
    codeKind(this.coder, kind);
    codeStart(this.coder, book, this.#position * book.grain, start);
  }

  /** Ends the range code. The function that it returns adds plain bytes, and puts the tag in front. */
  finish(): { length: number; seal(...plain: Uint8Array[]): Uint8Array } {
    const coded = this.coder.finish();
    const seal = (...plain: Uint8Array[]): Uint8Array => {
      let length = coded;
      for (const part of plain) {
        this.#bytes.set(part, length);
        length += part.length;
      }
      const frame = this.#bytes.slice(0, length);
      const tag = this.#position + seededCrc(this.#code.seed, frame.subarray(TAG_BYTES));
      [frame[0], frame[1]] = [tag, tag >>> 8];
      return frame;
    };
    return { length: coded, seal };
  }
}

/** A frame in the sensor's own code, with as many of `values` as fit. It has none only if `idle` leaves no room. */
export function writeOwn(
  code: SourceCode,
  start: number,
  idle: number,
  values: Float64Array,
): { span: Span; bytes: Uint8Array } {
  const { book } = code;
  // The header gives the count, so a frame that overflows is written again with fewer values.
  for (let count = values.length; ; ) {
    const writer = new FrameWriter(code, "own", start);
    const span = codeSpan(writer.coder, book, start, { count, idle });
    const fitted = code.code.code(writer.coder, values.subarray(0, count), start, () =>
      writer.coder.endsWithin(book.payload),
    );
    if (fitted === count) return { span, bytes: writer.finish().seal() };
    if (fitted === 0 && count === 1 && idle === 0)
      throw new Error(`a value does not fit in ${book.payload} bytes`);
    count = fitted === 0 && count > 1 ? 1 : fitted;
  }
}

/** The same values as a syndrome, and its top-up. `undefined` if that would not be shorter than `ownBytes` by two. */
export function writeBinned(
  code: SourceCode,
  span: Span,
  values: Float64Array,
  ownBytes: number,
  margin: number,
): { bytes: Uint8Array; topUp: Uint8Array } | undefined {
  const { binning, model } = code.source;
  if (!binning || margin === NO_BINNING || values.length <= FEWEST_BINNED) return undefined;
  const residuals = binnedPart(values, runResiduals(model, values, span.start).residuals);
  const count = residuals.length;
  if (count < FEWEST_BINNED || count > MOST_BINNED || !fitsPlanes(residuals, binning.allocation))
    return undefined;
  const length = Math.max(1, (syndromeBits(binning, ownBytes, count, margin) + 7) >> 3);
  const writer = new FrameWriter(code, "binned", span.start);
  codeSpan(writer.coder, code.book, span.start, span);
  codeOutline(writer.coder, code, values, span.start);
  const header = writer.finish();
  if (header.length + CHECK_BYTES + length + 2 > ownBytes) return undefined;
  const syndrome = syndromeOf(residuals, binning.allocation, length + binning.topUp);
  const checksum = blockChecksum(values, code.seed + span.start);
  const check = Uint8Array.of(checksum, checksum >>> 8, checksum >>> 16, checksum >>> 24);
  return {
    bytes: header.seal(check, syndrome.subarray(0, length)),
    topUp: new FrameWriter(code, "top-up", span.start).finish().seal(syndrome.subarray(length)),
  };
}

/** Says that all before sample `end` was sent, and that the last `held` samples of it can be sent again. */
export function writeStatus(code: SourceCode, end: number, held: number): Uint8Array {
  const writer = new FrameWriter(code, "status", end);
  codeNumber(writer.coder, 8, held);
  return writer.finish().seal();
}
