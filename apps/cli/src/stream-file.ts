import { constants, copyFileSync, existsSync, readFileSync } from "node:fs";
import { sourceOfStream } from "@rateflow/coding";
import { type Codebook, InputError } from "@rateflow/model";
import { fileError, writeOutput } from "./files.ts";
import { statOf } from "./stat.ts";
import { warn } from "./terminal.ts";

export interface StreamFlags {
  readonly source: string;
  readonly out: string;
  readonly requests?: string;
  readonly append?: boolean;
  readonly replace?: boolean;
}

/** Writes a parcel to `--out`. Only `--replace` loses what that file held. */
export function writeStream(book: Codebook, flags: StreamFlags, parcel: Uint8Array, blocks: number): void {
  const { source, out, requests, append, replace } = flags;
  const earlier = replace ? undefined : contentOf(out);
  if (earlier?.equals(parcel)) return;
  // A top-up is useless without what came before, so it is appended too.
  if (earlier && (append || requests !== undefined) && sourceOfStream(book, earlier) === source) {
    if (blocks > 0) writeOutput(out, Buffer.concat([earlier, parcel]));
    return;
  }
  if (earlier && append)
    throw new InputError(
      out,
      `it is not a whole stream of ${JSON.stringify(source)} with this codebook, so nothing was appended`,
    );
  if (earlier)
    warn(
      `Kept the earlier ${out} as ${backUp(out)}. --append adds to a stream, and --replace overwrites it.`,
    );
  writeOutput(out, parcel);
}

function contentOf(path: string): Buffer | undefined {
  const stats = path !== "-" && existsSync(path) ? statOf(path) : undefined;
  try {
    return stats?.isFile() && stats.size > 0 ? readFileSync(path) : undefined;
  } catch (error) {
    throw fileError(path, "read", error);
  }
}

/** Copies a file to the first free name of PATH.1, PATH.2 and so on. */
function backUp(path: string): string {
  for (let number = 1; ; number++) {
    const copy = `${path}.${number}`;
    try {
      copyFileSync(path, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw fileError(copy, "write", error);
    }
  }
}
