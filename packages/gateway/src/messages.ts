import * as z from "zod/mini";

/** An MQTT message. */
export interface Message {
  readonly topic: string;
  readonly payload: Uint8Array;
}

/** The topic filters for the uplinks of The Things Stack, of ChirpStack 4, and of plain topics. */
export const UPLINK_TOPICS: readonly string[] = [
  "v3/+/devices/+/up",
  "application/+/device/+/event/up",
  "rateflow/+/up",
];

export interface DeviceUplink {
  /** What the server calls the device: its name, and its EUI if it has one. */
  readonly names: readonly string[];
  /** When the server heard it, in seconds, if the message says. */
  readonly at?: number;
  readonly bytes: Uint8Array;
  /** The message that queues these bytes for the device. */
  downlink(bytes: Uint8Array): Message;
}

/** A server's message lists every antenna that heard the frame, which takes a few kilobytes. */
const LONGEST_MESSAGE = 1 << 17;

const port = z.int().check(z.minimum(1), z.maximum(255));
const time = z.optional(z.iso.datetime({ offset: true }));

const thingsStack = z.object({
  end_device_ids: z.object({ device_id: z.string(), dev_eui: z.optional(z.string()) }),
  received_at: time,
  uplink_message: z.object({ f_port: z.optional(port), frm_payload: z.base64(), received_at: time }),
});

const chirpStack = z.object({
  deviceInfo: z.object({ deviceName: z.optional(z.string()), devEui: z.optional(z.string()) }),
  time,
  fPort: z.optional(port),
  data: z.base64(),
});

const frameLine = z.object({ at: z.optional(z.number()), up: z.string().check(z.regex(/^([\da-f]{2})*$/i)) });

const [decoder, encoder] = [new TextDecoder(), new TextEncoder()];

function jsonIn(payload: Uint8Array): unknown {
  try {
    return JSON.parse(decoder.decode(payload));
  } catch {
    return undefined;
  }
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

const toBase64 = (bytes: Uint8Array): string => btoa(String.fromCharCode(...bytes));
const fromHex = (text: string): Uint8Array =>
  Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
const secondsOf = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : Date.parse(text) / 1000;
const jsonMessage = (topic: string, body: unknown): Message => ({
  topic,
  payload: encoder.encode(JSON.stringify(body)),
});

function fromThingsStack(base: string, payload: Uint8Array): DeviceUplink | undefined {
  const { data } = thingsStack.safeParse(jsonIn(payload));
  if (!data) return undefined;
  const { end_device_ids: ids, uplink_message: uplink } = data;
  return {
    names: [ids.device_id, ids.dev_eui].filter((name) => name !== undefined),
    at: secondsOf(uplink.received_at ?? data.received_at),
    bytes: fromBase64(uplink.frm_payload),
    downlink: (bytes) =>
      jsonMessage(`${base}/down/push`, {
        downlinks: [{ f_port: uplink.f_port ?? 1, frm_payload: toBase64(bytes), priority: "NORMAL" }],
      }),
  };
}

function fromChirpStack(base: string, eui: string, payload: Uint8Array): DeviceUplink | undefined {
  const { data } = chirpStack.safeParse(jsonIn(payload));
  if (!data) return undefined;
  const { deviceName, devEui = eui } = data.deviceInfo;
  return {
    names: [deviceName, devEui].filter((name) => name !== undefined),
    at: secondsOf(data.time),
    bytes: fromBase64(data.data),
    downlink: (bytes) =>
      jsonMessage(`${base}/command/down`, {
        devEui,
        confirmed: false,
        fPort: data.fPort ?? 1,
        data: toBase64(bytes),
      }),
  };
}

/** The frame's own bytes, or JSON with its time. The answer has the same form. */
function fromPlain(base: string, name: string, payload: Uint8Array): DeviceUplink {
  const topic = `${base}/down`;
  const { data } = frameLine.safeParse(jsonIn(payload));
  return data
    ? {
        names: [name],
        at: data.at,
        bytes: fromHex(data.up),
        downlink: (bytes) => jsonMessage(topic, { down: toHex(bytes) }),
      }
    : { names: [name], bytes: payload, downlink: (bytes) => ({ topic, payload: bytes }) };
}

/** `undefined` for any other message, such as a join or an uplink with no payload. The topic tells the server. */
export function readUplink({ topic, payload }: Message): DeviceUplink | undefined {
  if (payload.length > LONGEST_MESSAGE) return undefined;
  const things = /^((?:.*\/)?v3\/[^/]+\/devices\/[^/]+)\/up$/.exec(topic);
  if (things) return fromThingsStack(things[1], payload);
  const chirp = /^(.*\/device\/([^/]+))\/event\/up$/.exec(topic);
  if (chirp) return fromChirpStack(chirp[1], chirp[2], payload);
  const plain = /^((?:.*\/)?([^/]+))\/up$/.exec(topic);
  return plain ? fromPlain(plain[1], plain[2], payload) : undefined;
}
