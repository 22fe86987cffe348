import { join } from "node:path";
import { type FrameCodebook, parseFrameCodebook } from "@rateflow/frames";
import { UPLINK_TOPICS } from "@rateflow/gateway";
import { InputError } from "@rateflow/model/notes";
import { type Command, InvalidArgumentError, Option } from "commander";
import { checkPaths, readDocument, realPath, writeOutput } from "../files.ts";
import { decodeFrameFile } from "../frames/from-file.ts";
import type { ReadingFormat } from "../frames/reading-lines.ts";
import { recover } from "../gateway/recover.ts";
import { formatStatus } from "../gateway/status-text.ts";
import { jsonText } from "../json-text.ts";

interface Flags {
  readonly frames?: string;
  readonly mqtt?: string;
  readonly status?: boolean;
  readonly state?: string;
  readonly out?: string;
  readonly format?: ReadingFormat;
  readonly topic?: string[];
  readonly publish?: string;
  readonly device?: Record<string, string>;
  readonly json?: boolean;
}

function deviceAndSource(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, source] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!source) throw new InvalidArgumentError("Expected NAME=SOURCE.");
  return { ...earlier, [name]: source };
}

export function define(command: Command): void {
  const live = ["mqtt", "topic", "publish", "device"];
  command
    .argument(
      "<codebook...>",
      "a codebook for frames; with --mqtt also the one before it, while sensors are updated",
    )
    .addOption(
      new Option(
        "--frames <file>",
        "decode lines of JSON, as replay --keep writes them; - is standard input",
      ).conflicts([...live, "state", "status", "json"]),
    )
    .option(
      "--mqtt <url>",
      "take uplinks from mqtt://[USER@]HOST[:PORT] or mqtts://…; the password is in RATEFLOW_MQTT_PASSWORD",
    )
    .option("--state <folder>", "where a gateway on MQTT keeps its frames and counts")
    .option("--topic <filter...>", `subscribe to these instead of ${UPLINK_TOPICS.join(", ")}`)
    .option(
      "--device <name=source...>",
      "the source for a device's name or EUI, where they differ",
      deviceAndSource,
    )
    .option(
      "--out <file>",
      "the readings' file; default: standard output, or with --mqtt one in the state's folder",
    )
    .addOption(
      new Option("--format <kind>", "of the readings; default: jsonl if --out ends so, or else csv").choices([
        "csv",
        "jsonl",
      ]),
    )
    .option("--publish <topic>", "publish each frame's readings there, as a JSON array")
    .addOption(
      new Option("--status", "print how each sensor fares, from --state").conflicts([
        ...live,
        "out",
        "format",
      ]),
    )
    .addOption(new Option("--json", "print the status as JSON").conflicts("mqtt"))
    .action(run);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { frames, mqtt, status, state, out, format = out?.endsWith(".jsonl") ? "jsonl" : "csv" } = flags;
  checkPaths([...paths, frames], frames === undefined ? [] : [out]);
  const books: FrameCodebook[] = [];
  for (const path of paths) books.push(await readDocument(path, parseFrameCodebook));
  if (frames !== undefined) {
    if (books.length > 1) throw new InputError("--frames", "a file of frames takes one codebook");
    process.exitCode = await decodeFrameFile(books[0], frames, out, format);
  } else if (state === undefined || (mqtt === undefined && !status))
    throw new InputError("", "give --frames FILE, or --state FOLDER with --mqtt URL or --status");
  else if (mqtt === undefined) printStatus(state, books, paths, flags);
  else await listen(mqtt, state, books, { ...flags, format });
}

function printStatus(
  state: string,
  books: readonly FrameCodebook[],
  paths: readonly string[],
  { json }: Flags,
): void {
  const { receiver, checkpoint } = recover(state, books);
  if (!checkpoint?.receiver.gateways.some(({ key }) => books.some((book) => book.key === key)))
    throw new InputError(state, "no gateway has run there with this codebook");
  const names = new Map(books.map(({ key }, at) => [key, paths[at]]));
  writeOutput("-", json ? jsonText(receiver.status()) : formatStatus(receiver.status(), names));
}

const isFilter = (topic: string): boolean => /^(([^/#+]*|\+)\/)*([^/#+]*|[+#])$/.test(topic) && topic !== "";

async function listen(
  url: string,
  state: string,
  books: readonly FrameCodebook[],
  flags: Flags & { format: ReadingFormat },
): Promise<void> {
  const { publish, format, topic: topics = UPLINK_TOPICS } = flags;
  const out = flags.out ?? (publish === undefined ? join(state, `readings.${format}`) : undefined);
  const [{ parseBrokerUrl }, { serve }] = await Promise.all([
    import("../gateway/broker.ts"),
    import("../gateway/serve.ts"),
  ]);
  const broker = parseBrokerUrl(url);
  if (out === "-")
    throw new InputError("--out", "only a file can get each reading exactly once; follow it with tail -F");
  if (
    out !== undefined &&
    ["state.json", "state.part", "lock"].some((name) => realPath(join(state, name)) === realPath(out))
  )
    throw new InputError(out, "the gateway keeps its state there; choose another name");
  if (!topics.every(isFilter))
    throw new InputError("--topic", "+ must be a whole level of a topic, and # the whole last one");
  if (publish !== undefined && !/^[^#+]+$/.test(publish))
    throw new InputError("--publish", "expected a topic without + or #");
  await serve(books, { ...flags, state, out, broker, topics });
}
