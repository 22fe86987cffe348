import {
  type FrameCodebook,
  Gateway,
  type Reading,
  type Received,
  type SavedGateway,
  type SourceStatus,
  type Uplink,
} from "@rateflow/frames";
import { InputError, listed, option, quote } from "@rateflow/model/notes";
import { FloodLimit } from "./flood-limit.ts";
import { type Message, readUplink } from "./messages.ts";

/** A frame that a codebook took. Store it before its message is acknowledged. */
export interface AcceptedFrame extends Uplink {
  readonly key: number;
}

/** An accepted frame, its readings, and perhaps a downlink to publish. */
export interface Delivery {
  readonly frame: AcceptedFrame;
  readonly readings: readonly Reading[];
  readonly downlink?: Message;
}

/** One sensor's state under its current codebook. */
export interface SensorStatus extends SourceStatus {
  /** That of the codebook which took its last frame. */
  readonly key: number;
  /** Its payloads that were no frame of any codebook, and those beyond the flood limit. */
  readonly junk: number;
  readonly flooded: number;
}

/** Each sensor's state, and counts of the messages that were skipped. */
export interface ReceiverStatus {
  readonly sensors: readonly SensorStatus[];
  /** Messages that were no uplink, and uplinks from devices that no codebook has, with the last few names. */
  readonly otherMessages: number;
  readonly unknownUplinks: number;
  readonly unknownDevices: readonly string[];
}

interface SensorMemory {
  key: number;
  junk: number;
  flooded: number;
  /** The times of its requests in the last 24 hours under any codebook, if there is a limit. */
  asked: readonly number[];
}

/** What `Receiver.save` gives. Store it whole, and hand it back unchanged. */
export interface SavedReceiver {
  readonly gateways: readonly SavedGateway[];
  readonly sensors: readonly (readonly [source: string, SensorMemory])[];
  readonly skipped: Omit<ReceiverStatus, "sensors">;
}

/** The options of a `Receiver`. */
export interface ReceiverOptions {
  /** Sources by their devices' names or EUIs, where those are not the sources' ids. */
  readonly devices?: Readonly<Record<string, string>>;
  readonly saved?: SavedReceiver;
}

interface Decoder {
  readonly book: FrameCodebook;
  readonly gateway: Gateway;
}

interface Sensor {
  readonly id: string;
  /** Those of the codebooks that have it. */
  readonly decoders: Decoder[];
  readonly limit: FloodLimit;
  readonly memory: SensorMemory;
}

const DAY = 86_400;
const RETIRED_KEPT = 2;
const [NAMES_KEPT, LONGEST_NAME] = [8, 64];

/** Turns a network server's messages into readings and downlinks, with one codebook or several. No message makes it throw. */
export class Receiver {
  readonly #decoders: readonly Decoder[];
  /** What it knew of the last codebooks that are not given now. Without it, their readings could come out twice later. */
  readonly #retired: readonly SavedGateway[];
  readonly #sensors = new Map<string, Sensor>();
  readonly #devices = new Map<string, Sensor>();
  readonly #skipped: { otherMessages: number; unknownUplinks: number; unknownDevices: readonly string[] };

  constructor(books: readonly FrameCodebook[], { devices = {}, saved }: ReceiverOptions = {}) {
    this.#decoders = [...new Map(books.map((book) => [book.key, book])).values()].map((book) => ({
      book,
      gateway: new Gateway(
        book,
        saved?.gateways.find(({ key }) => key === book.key),
      ),
    }));
    this.#retired = (saved?.gateways ?? [])
      .filter(({ key }) => books.every((book) => book.key !== key))
      .slice(0, RETIRED_KEPT);
    this.#skipped = { otherMessages: 0, unknownUplinks: 0, unknownDevices: [], ...saved?.skipped };
    const memories = new Map(saved?.sensors);
    for (const decoder of this.#decoders) {
      const { book } = decoder;
      for (const { id } of book.sources) {
        const memory = { key: book.key, junk: 0, flooded: 0, asked: [], ...memories.get(id) };
        const sensor: Sensor = this.#sensors.get(id) ?? {
          id,
          decoders: [],
          limit: new FloodLimit(book),
          memory,
        };
        sensor.decoders.push(decoder);
        this.#sensors.set(id, sensor);
      }
    }
    for (const [name, id] of Object.entries(devices)) {
      const sensor = this.#sensors.get(id);
      if (!sensor)
        throw new InputError(
          option("devices"),
          `no codebook has ${quote(id)}, but ${listed([...this.#sensors.keys()])}`,
          "unknown-source",
        );
      // Servers write an EUI in either case.
      this.#devices.set(name.toLowerCase(), sensor);
    }
  }

  /** `now` is in seconds, and is the frame's time if the message has none. `undefined` if it brought nothing new. */
  take(message: Message, now: number): Delivery | undefined {
    const uplink = readUplink(message);
    if (!uplink) {
      this.#skipped.otherMessages++;
      return undefined;
    }
    const { names, bytes, at = now } = uplink;
    const sensor = this.#sensorCalled(names);
    if (!sensor) return undefined;
    if (!sensor.limit.admits(at)) {
      sensor.memory.flooded++;
      return undefined;
    }
    // Its last codebook comes first, since each further try is a small chance of taking a frame for another.
    for (const decoder of inOrder(sensor)) {
      const frame = { key: decoder.book.key, source: sensor.id, at, bytes };
      const { outcome, readings, request } = receive(sensor, decoder, frame);
      if (outcome === "repeated") return undefined;
      if (outcome === "accepted")
        return { frame, readings, ...(request && { downlink: uplink.downlink(request) }) };
    }
    sensor.memory.junk++;
    return undefined;
  }

  /** Takes again a frame that came after the last `save`. In their order, such frames give the same readings as before. */
  replay(frame: AcceptedFrame): readonly Reading[] {
    const sensor = this.#sensors.get(frame.source);
    const decoder = sensor?.decoders.find(({ book }) => book.key === frame.key);
    if (!sensor || !decoder)
      throw new InputError(
        "",
        `a stored frame of ${quote(frame.source)} needs the codebook with key ${frame.key}`,
        "other-codebook",
      );
    return receive(sensor, decoder, frame).readings;
  }

  /** What each sensor has sent, and what is missing. */
  status(): ReceiverStatus {
    const byDecoder = new Map(
      this.#decoders.map((decoder) => [
        decoder,
        new Map(decoder.gateway.status().map((each) => [each.source, each])),
      ]),
    );
    const sensors = [...this.#sensors.values()].map((sensor): SensorStatus => {
      const decoders = inOrder(sensor);
      const all = decoders.flatMap((decoder) => byDecoder.get(decoder)?.get(sensor.id) ?? []);
      const total = (field: "readings" | "frames" | "requests" | "pending" | "lost"): number =>
        all.reduce((sum, each) => sum + each[field], 0);
      return {
        ...all[0],
        key: decoders[0].book.key,
        readings: total("readings"),
        frames: total("frames"),
        requests: total("requests"),
        // A sensor that has taken another codebook holds no frame of the old one.
        lost: total("lost") + total("pending") - all[0].pending,
        junk: sensor.memory.junk,
        flooded: sensor.memory.flooded,
      };
    });
    return { sensors, ...this.#skipped };
  }

  /** All that it knows, as plain data for JSON. */
  save(): SavedReceiver {
    return {
      gateways: [...this.#decoders.map(({ gateway }) => gateway.save()), ...this.#retired],
      sensors: [...this.#sensors].map(([id, { memory }]) => [id, { ...memory }]),
      skipped: { ...this.#skipped },
    };
  }

  #sensorCalled(names: readonly string[]): Sensor | undefined {
    const sensor = [
      ...names.map((name) => this.#devices.get(name.toLowerCase())),
      ...names.map((name) => this.#sensors.get(name)),
    ].find((each) => each !== undefined);
    if (sensor) return sensor;
    const skipped = this.#skipped;
    const name = names[0].slice(0, LONGEST_NAME);
    skipped.unknownUplinks++;
    skipped.unknownDevices = [...skipped.unknownDevices.filter((other) => other !== name), name].slice(
      -NAMES_KEPT,
    );
    return undefined;
  }
}

function inOrder({ decoders, memory }: Sensor): Decoder[] {
  const isLast = ({ book }: Decoder): boolean => book.key === memory.key;
  return [...decoders.filter(isLast), ...decoders.filter((decoder) => !isLast(decoder))];
}

/** Holds the daily limit over a change of codebook too. */
function receive({ memory }: Sensor, { book, gateway }: Decoder, frame: Uplink): Received {
  const received = gateway.receive(frame);
  if (received.outcome === "accepted") memory.key = book.key;
  if (!received.request || book.requestsPerDay === undefined) return received;
  memory.asked = memory.asked.filter((at) => at > frame.at - DAY);
  if (memory.asked.length >= book.requestsPerDay) return { ...received, request: undefined };
  memory.asked = [...memory.asked, frame.at];
  return received;
}
