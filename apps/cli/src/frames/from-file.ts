import { type FrameCodebook, Gateway, type Received } from "@rateflow/frames";
import { InputError, listed } from "@rateflow/model/notes";
import { writeInPieces } from "../draft-file.ts";
import { exitCode } from "../exit-codes.ts";
import { print } from "../files.ts";
import { warn } from "../terminal.ts";
import { frameLine, uplinksIn } from "./frame-lines.ts";
import { CSV_HEADER, type ReadingFormat, readingWriter } from "./reading-lines.ts";

/** Decodes a file of frames, prints the requests that are still open, and returns the exit code. */
export async function decodeFrameFile(
  book: FrameCodebook,
  path: string,
  out: string | undefined,
  format: ReadingFormat,
): Promise<number> {
  const gateway = new Gateway(book);
  const linesOf = readingWriter(book, format);
  const outcomes: Record<Received["outcome"], number> = {
    accepted: 0,
    repeated: 0,
    rejected: 0,
    "unknown-source": 0,
  };
  const bad: { lines: number; first?: InputError } = { lines: 0 };
  await writeInPieces(out, async (write) => {
    if (format === "csv") write(CSV_HEADER);
    for await (const uplink of uplinksIn(path)) {
      if (uplink instanceof InputError) {
        bad.lines++;
        bad.first ??= uplink;
        continue;
      }
      const { outcome, readings } = gateway.receive(uplink);
      outcomes[outcome]++;
      write(linesOf(readings));
    }
    if (outcomes.accepted > 0) return;
    if (bad.first) throw bad.first;
    if (outcomes.rejected + outcomes["unknown-source"] > 0)
      throw new InputError(
        path,
        "none of its frames is of this codebook's sensors, at a time that fits",
        "other-codebook",
      );
  });
  const status = gateway.status();
  const total = (field: "readings" | "pending" | "lost"): number =>
    status.reduce((sum, source) => sum + source[field], 0);
  const having = (field: "pending" | "lost"): string =>
    listed(status.filter((source) => source[field] > 0).map(({ source }) => source));
  warn(
    `Decoded ${total("readings")} readings from ${outcomes.accepted} frames${outcomes.repeated > 0 ? `, and passed over ${outcomes.repeated} that said nothing new` : ""}.`,
  );
  if (outcomes.rejected > 0)
    warn(
      `Warning: left out ${outcomes.rejected} frames that are not of this codebook, or whose time does not fit.`,
    );
  if (outcomes["unknown-source"] > 0)
    warn(`Warning: left out ${outcomes["unknown-source"]} frames from sources that the codebook lacks.`);
  if (total("lost") > 0)
    warn(
      `Warning: ${total("lost")} samples of ${having("lost")} are missing, and no longer held by their sensors.`,
    );
  const requests = gateway.openRequests();
  const lines = requests.map((request) => frameLine({ ...request, direction: "down", lost: false })).join("");
  // Standard output holds one result.
  if (out === undefined || out === "-") process.stderr.write(lines);
  else print(lines);
  if (requests.length > 0)
    warn(`Readings of ${listed(requests.map(({ source }) => source))} wait for these requests.`);
  if (bad.first)
    warn(
      `error: ${bad.first.message}${bad.lines > 1 ? `; so with ${bad.lines - 1} more lines` : ""}. The rest was decoded.`,
    );
  return bad.first ? exitCode.badInput : requests.length > 0 ? exitCode.needsMore : exitCode.done;
}
