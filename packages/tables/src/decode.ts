import { InputError, info, type NoteListener, option, phrase } from "@rateflow/model/notes";
import { CHUNK, startsWith } from "./bytes.ts";
import type { InputFile } from "./file.ts";
import { unpacked } from "./gzip.ts";

/** Formats that are not text, by their first bytes. */
const FOREIGN = Object.entries({
  "PK\x03\x04": "a workbook or an archive",
  "PAR1\x15": "Parquet",
  "\x1f\x8b": "an archive within an archive",
  "\xd0\xcf\x11\xe0": "an old or encrypted workbook",
  "\xfd7zXZ": "an xz archive",
  BZh91AY: "a bzip2 archive",
  "\x28\xb5\x2f\xfd": "a Zstandard archive",
  "\x89HDF": "HDF5 or NetCDF",
  "CDF\x01": "NetCDF",
});

function markedEncoding(file: InputFile, bytes: Uint8Array): string | undefined {
  const starts = (...marks: number[]): boolean => marks.every((mark, i) => bytes[i] === mark);
  const format = FOREIGN.find(([mark]) => startsWith(bytes, mark))?.[1];
  if (format)
    throw new InputError(
      file.name,
      `this is ${format}, not text; save or unpack it as CSV`,
      "unsupported-format",
    );
  if (starts(0xef, 0xbb, 0xbf)) return "utf-8";
  if (starts(0xfe, 0xff) || starts(0)) return "utf-16be";
  if (starts(0xff, 0xfe) || bytes[1] === 0) return "utf-16le";
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 100)),
  )?.[1];
  return declared?.toLowerCase().startsWith("utf") ? undefined : declared;
}

function decoderFor(file: InputFile, encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(file.name, `unknown encoding ${JSON.stringify(encoding)}`, "invalid-option");
  }
}

/** Western text has its accents singly. Long runs of high bytes are another script, and a valid pair is UTF-8. */
function looksWestern(bytes: Uint8Array): boolean {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return !/[\x80-\xff]{4}|[\xc2\xc3][\x80-\xbf]/.test(text);
}

/** A file's text as it comes, gzipped or not. Without a mark it is UTF-8, or Windows-1252 if its first other bytes are not. */
export async function* decode(
  file: InputFile,
  encoding: string | undefined,
  note: NoteListener,
): AsyncGenerator<string> {
  if (typeof file.data === "string") {
    for (let at = 0; at < file.data.length; at += CHUNK) yield file.data.slice(at, at + CHUNK);
    return;
  }
  let decoder: TextDecoder | undefined;
  let mayFallBack = false;
  let held: Uint8Array[] = [];
  for await (const chunk of unpacked(file)) {
    if (!decoder) {
      const known = markedEncoding(file, chunk) ?? encoding;
      [decoder, mayFallBack] = [decoderFor(file, known ?? "utf-8"), !known];
    }
    let text: string;
    try {
      text = decoder.decode(chunk, { stream: true }) + (chunk.length < CHUNK ? decoder.decode() : "");
    } catch {
      if (!mayFallBack || !looksWestern(chunk))
        throw new InputError(
          file.name,
          phrase`the text is not all valid ${decoder.encoding}; save it as UTF-8 or give ${option("encoding")}`,
          "invalid-encoding",
        );
      note(
        info(
          "encoding-guessed",
          phrase`${file.name} is not UTF-8, and was read as Windows-1252; ${option("encoding")} names another.`,
        ),
      );
      const western = decoderFor(file, "windows-1252");
      text = [...held, chunk].map((bytes) => western.decode(bytes, { stream: true })).join("");
      decoder = western;
    }
    mayFallBack &&= !/[\u0080-\uffff]/.test(text);
    // While all is ASCII, bytes beyond the text are the start of a character that the decoder holds back.
    held = mayFallBack ? [chunk.subarray(text.length)] : [];
    yield text;
  }
}
