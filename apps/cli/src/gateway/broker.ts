import type { Message } from "@rateflow/gateway";
import { InputError } from "@rateflow/model/notes";
import { connect, type MqttClient } from "mqtt";
import { warn } from "../terminal.ts";

const PASSWORD_VARIABLE = "RATEFLOW_MQTT_PASSWORD";

export interface BrokerAddress {
  readonly protocol: "mqtt" | "mqtts";
  readonly host: string;
  readonly port: number;
  readonly username?: string;
}

/** No error repeats the URL, which may hold a password by mistake. */
export function parseBrokerUrl(text: string): BrokerAddress {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const protocol = url?.protocol.slice(0, -1);
  const isBare = url && url.hostname !== "" && /^\/?$/.test(url.pathname + url.search + url.hash);
  if (!isBare || (protocol !== "mqtt" && protocol !== "mqtts") || /%(?![0-7][\da-f])/i.test(url.username))
    throw new InputError("--mqtt", "expected mqtt://[USER@]HOST[:PORT], or mqtts:// for TLS");
  if (url.password !== "")
    throw new InputError(
      "--mqtt",
      `other users can see a command's arguments; put the password in ${PASSWORD_VARIABLE}`,
    );
  if (process.env[PASSWORD_VARIABLE] && url.username === "")
    throw new InputError(
      "--mqtt",
      `${PASSWORD_VARIABLE} needs a user name before the host, with @ between them`,
    );
  return {
    protocol,
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || (protocol === "mqtts" ? 8883 : 1883)),
    ...(url.username !== "" && { username: decodeURIComponent(url.username) }),
  };
}

export interface BrokerEvents {
  /** The broker sends the message again until `acknowledge` is called. The next one waits for `next`. */
  onMessage(message: Message, acknowledge: () => void, next: () => void): void;
  /** The first connection failed in a way that waiting will not mend. */
  onRefusal(error: InputError): void;
}

/** CONNACK's codes for a wrong version, client, name or password, and for no permission. */
const DENIALS: readonly unknown[] = [1, 2, 4, 5];
const TLS_FAULT = /CERT|SIGNATURE|ISSUER|^ERR_TLS|^ERR_SSL|^EPROTO$/;
const PUBACK = 0x40;

/** mqtt.js acknowledges a message unless its handler fails, and reads no other meanwhile. So one sync could not serve several. */
const ACKNOWLEDGED_LATER = new Error("acknowledged once it is stored");

/** Connects with a lasting session, and reconnects for as long as it takes. */
export function connectBroker(
  address: BrokerAddress,
  clientId: string,
  topics: readonly string[],
  events: BrokerEvents,
): MqttClient {
  const place = `${address.host}:${address.port}`;
  const client = connect({
    ...address,
    password: process.env[PASSWORD_VARIABLE] || undefined,
    clientId,
    clean: false,
    resubscribe: false,
    reconnectOnConnackError: true,
    // A request that has waited out an outage is stale, and the next frame brings a new one.
    queueQoSZero: false,
  });
  let [everUp, trouble] = [false, ""];
  const complain = (cause: string): void => {
    if (cause !== trouble) warn(`Trouble with the broker at ${place}: ${cause}; trying again.`);
    trouble = cause;
  };
  client.on("error", (error) => {
    const { code } = error as { code?: unknown };
    const cause = error.message.trim() || String(code);
    if (everUp || !(DENIALS.includes(code) || TLS_FAULT.test(String(code)))) complain(cause);
    else {
      const advice =
        typeof code === "number"
          ? `check the user and ${PASSWORD_VARIABLE}`
          : "NODE_EXTRA_CA_CERTS can name your own authority's file";
      events.onRefusal(new InputError("--mqtt", `${place}: ${cause}; ${advice}`));
    }
  });
  client.on("offline", () => trouble || complain("the connection was lost"));
  client.on("connect", async () => {
    [everUp, trouble] = [true, ""];
    // Small packets must not wait for each other, since the broker sends more only after acknowledgements.
    (client.stream as { setNoDelay?(): void }).setNoDelay?.();
    const outcomes = await Promise.allSettled(
      topics.map((topic) => client.subscribeAsync(topic, { qos: 1 })),
    );
    const granted = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? outcome.value : []));
    if (!client.connected) return;
    if (granted.length === 0)
      return events.onRefusal(
        new InputError("--topic", `${place} allows no subscription to ${topics.join(", ")}`),
      );
    warn(`Listening to ${granted.map(({ topic }) => topic).join(", ")} at ${place}.`);
  });
  client.handleMessage = ({ topic, payload, qos, messageId = 0 }, done) => {
    const { stream } = client;
    const acknowledge = (): void => {
      // A packet's number means nothing on a later connection.
      if (qos === 1 && stream.writable) stream.write(Uint8Array.of(PUBACK, 2, messageId >> 8, messageId));
    };
    events.onMessage({ topic, payload: payload as Buffer }, acknowledge, () =>
      done(qos === 1 ? ACKNOWLEDGED_LATER : undefined),
    );
  };
  return client;
}
