import { checkLimit } from "@rateflow/model";
import { InputError, type NoteListener } from "@rateflow/model/notes";
import { type InputFile, isBinaryTable, readText } from "@rateflow/tables";
import type { DraftNode, Trace } from "../draft.ts";
import { readGeoJson } from "./geojson.ts";
import { readGml } from "./gml.ts";
import type { Graph } from "./graph.ts";
import { readGraphml } from "./graphml.ts";
import { readJson } from "./json.ts";
import { readNodeLink } from "./node-link.ts";
import { readSndlibText, readSndlibXml } from "./sndlib.ts";

/** A graph, or else a table to open. */
export interface NetworkFile {
  readonly graph?: Graph;
  /** The table, which for a K7 `trace` is UTF-8 without the line of JSON above it. */
  readonly text: InputFile;
  readonly trace?: Trace;
}

/** How each format starts, once remarks are gone. */
const STARTS = {
  k7: /^\{.*\}[ \t]*[\r\n]+(?=.*\bsrc\b)(?=.*\bdst\b)\s*"?\w/,
  xml: /^<([?!]|(\w+:)?(graphml|network|gexf|kml)\b)/,
  json: /^\{\s*["}]/,
  sndlib: /^(\?SNDlib|(META|NODES)\s*\(\s*[\r\n])/,
  gml: /^(\w+\s+("[^"]*"|[\d.]+)\s+){0,9}graph\s*\[/,
};

/** Tells a file's format by its content. `known` are the nodes, if another file gives them. */
export async function openNetworkFile(
  file: InputFile,
  encoding: string | undefined,
  known: readonly DraftNode[] | undefined,
  note: NoteListener,
): Promise<NetworkFile> {
  if (await isBinaryTable(file)) return { text: file };
  let format: string | undefined;
  let [start, text] = ["", ""];
  for await (const chunk of readText(file, encoding, note)) {
    if (text === "") {
      start = chunk.replace(/^[ \t\uFEFF]*#.*/gm, "").trimStart();
      format = Object.entries(STARTS).find(([, pattern]) => pattern.test(start))?.[0];
      if (format === undefined || format === "k7") break;
    }
    text += chunk;
    checkLimit("jsonBytes", text.length, file.name);
  }
  if (format === "k7")
    return { text: withoutJsonLine(file, encoding, note), trace: traceOf(file.name, start) };
  const graph =
    format === undefined
      ? undefined
      : await readGraph(format, file.name, text.replace(/\r+\n?/g, "\n"), known, note);
  return { graph, text: file };
}

function traceOf(file: string, start: string): Trace {
  const channels = readJson(file, start.slice(0, start.search(/[\r\n]/))).get("channels");
  return { channels: Array.isArray(channels) && channels.length > 0 ? channels.map(String) : undefined };
}

function readGraph(
  format: string,
  file: string,
  text: string,
  known: readonly DraftNode[] | undefined,
  note: NoteListener,
): Graph | Promise<Graph> {
  if (format === "gml") return readGml(file, text);
  if (format === "sndlib") return readSndlibText(file, text);
  if (format === "json") {
    const json = readJson(file, text.trimStart());
    return /^Feature/.test(String(json.get("type")))
      ? readGeoJson(file, json, known, note)
      : readNodeLink(file, json);
  }
  const root = /<(?:\w+:)?(\w+)/.exec(text.slice(0, 1 << 20).replace(/<!--.*?(-->|$)/gs, ""))?.[1];
  if (root === "network") return readSndlibXml(file, text.trimStart());
  if (root === "graphml" || root === undefined) return readGraphml(file, text.trimStart());
  throw new InputError(
    file,
    `expected GraphML or SNDlib's XML, found <${root}>; export it as GraphML, GML or GeoJSON`,
    "unsupported-format",
  );
}

/** The line stays, empty, so that the others keep their numbers. */
function withoutJsonLine(file: InputFile, encoding: string | undefined, note: NoteListener): InputFile {
  return {
    name: file.name,
    async *data() {
      let first = true;
      for await (const chunk of readText(file, encoding, note)) {
        yield new TextEncoder().encode(first ? chunk.replace(/\{.*/, "") : chunk);
        first = false;
      }
    },
  };
}
