import { Encoder, fitFrameCodebook } from "@rateflow/frames";

export const clock = { kind: "date", origin: Date.UTC(2024, 0, 1), period: 3_600_000 };
export const secondsOf = (hour) => clock.origin / 1000 + 3600 * hour;
export const EUI = "0004a30b001c0530";

/** In whole steps, with a part that no predictor can follow. */
export const readingOf = (id, hour) =>
  Math.round(50 * Math.sin(hour / 4) + 9 * Math.sin(hour * hour + id.length)) + 0;

export function bookOf(ids, options) {
  const sources = ids.map((id) => ({
    id,
    values: Array.from({ length: 480 }, (_, row) => readingOf(id, row - 480)),
  }));
  return fitFrameCodebook({ first: -480, sources }, { clock, step: 1, wait: 24, ...options });
}

/** A sensor's frames for these hours. */
export function framesOf(book, id, from, to, encoder = new Encoder(book, id)) {
  return Array.from({ length: to - from }, (_, row) => from + row).flatMap((hour) =>
    encoder.push(secondsOf(hour), readingOf(id, hour)).map((bytes) => ({ id, at: secondsOf(hour), bytes })),
  );
}

const text = (bytes, encoding) => Buffer.from(bytes).toString(encoding);
const json = (topic, body) => ({ topic, payload: Buffer.from(JSON.stringify(body)) });
const bodyOf = ({ payload }) => JSON.parse(text(payload, "utf8"));
const nanoseconds = (at, zone) => new Date(1000 * at).toISOString().replace("Z", `123456${zone}`);

/** Each server's uplink, and the bytes in a downlink, in the shapes that its documentation gives. */
export const servers = {
  thingsStack: {
    up: ({ id, at, bytes }) =>
      json(`v3/farm@ttn/devices/${id}/up`, {
        end_device_ids: {
          device_id: id,
          application_ids: { application_id: "farm" },
          dev_eui: EUI.toUpperCase(),
          dev_addr: "00BCB929",
        },
        correlation_ids: ["as:up:01"],
        received_at: nanoseconds(at, "Z"),
        uplink_message: {
          f_port: 15,
          f_cnt: 1,
          frm_payload: text(bytes, "base64"),
          rx_metadata: [{ gateway_ids: { gateway_id: "mast" }, rssi: -35, snr: 5 }],
          settings: {
            data_rate: { lora: { bandwidth: 125_000, spreading_factor: 7 } },
            frequency: "868300000",
          },
          received_at: nanoseconds(at, "Z"),
        },
      }),
    downTopic: (id) => `v3/farm@ttn/devices/${id}/down/push`,
    down: (message) => Buffer.from(bodyOf(message).downlinks[0].frm_payload, "base64"),
  },
  chirpStack: {
    up: ({ id, at, bytes }) =>
      json(`application/17c82e96/device/${EUI}/event/up`, {
        deduplicationId: "3ac7e3c4-4401-4b8d-9386-a5c902f9202d",
        time: nanoseconds(at, "+00:00"),
        deviceInfo: { applicationId: "17c82e96", deviceName: id, devEui: EUI, tags: {} },
        devAddr: "00189440",
        dr: 1,
        fPort: 15,
        data: text(bytes, "base64"),
        rxInfo: [{ gatewayId: "0016c001f153a14c", rssi: -36, snr: 10.5 }],
      }),
    downTopic: () => `application/17c82e96/device/${EUI}/command/down`,
    down: (message) => Buffer.from(bodyOf(message).data, "base64"),
  },
  plain: {
    up: ({ id, at, bytes }) => json(`rateflow/${id}/up`, { at, up: text(bytes, "hex") }),
    downTopic: (id) => `rateflow/${id}/down`,
    down: (message) => Buffer.from(bodyOf(message).down, "hex"),
  },
};
