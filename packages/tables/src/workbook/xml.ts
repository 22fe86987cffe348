import { SaxesParser } from "saxes";
import { damaged } from "../bytes.ts";
import type { InputFile } from "../file.ts";
import { checkCount, tableLimits } from "../limits.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface Listener {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stood since the last opening tag. */
  close?(tag: string, text: string): void;
}

/** Characters parsed between pauses. So few keep a batch small, although a short tag may stand for a row of 16,384 cells. */
const SLICE = 1 << 13;

/** A part's text. The parser would hold a cell or a tag of any length, so their lengths are checked here. */
export async function* textOf(file: InputFile, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let sinceTag = 0;
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    const last = text.lastIndexOf("<");
    sinceTag = last < 0 ? sinceTag + text.length : text.length - last;
    checkCount(file, "characters in one cell", sinceTag, tableLimits.cellCharacters);
    yield text;
  }
}

/** Parses a part of the workbook, and pauses after each slice. */
export async function* walk(
  file: InputFile,
  chunks: AsyncIterable<Uint8Array>,
  listener: Listener,
): AsyncGenerator<void> {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [text, depth, sinceTag] = ["", 0, 0];
  parser.on("opentag", ({ name, attributes }) => {
    [text, sinceTag] = ["", 0];
    checkCount(file, "levels of nesting", ++depth, tableLimits.xmlDepth);
    listener.open?.(local(name), attributes);
  });
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (more) => {
      text += more;
    });
  }
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(local(name), text);
  });
  try {
    for await (const chunk of textOf(file, chunks)) {
      for (let at = 0; at < chunk.length; at += SLICE) {
        // A comment or CDATA may hold any number of "<".
        sinceTag += Math.min(SLICE, chunk.length - at);
        checkCount(file, "characters in one cell", sinceTag, tableLimits.cellCharacters);
        parser.write(chunk.slice(at, at + SLICE));
        yield;
      }
    }
    parser.close();
  } catch (error) {
    throw damaged(file, "workbook", error);
  }
}

/** Collects a rich string's runs, without the phonetic hints between them. */
export class Runs {
  readonly #file: InputFile;
  #text = "";
  #run = "";

  constructor(file: InputFile) {
    this.#file = file;
  }

  close(tag: string, text: string): void {
    if (tag !== "rPh") this.#text += this.#run;
    checkCount(this.#file, "characters in one cell", this.#text.length, tableLimits.cellCharacters);
    this.#run = tag === "t" ? text : "";
  }

  take(): string {
    const text = this.#text.trim();
    this.#text = "";
    return text;
  }
}
