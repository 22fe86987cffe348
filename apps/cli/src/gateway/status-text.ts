import type { ReceiverStatus, SensorStatus } from "@rateflow/gateway";
import { listed } from "@rateflow/model/notes";
import { formatTable } from "@rateflow/report/text";

/** A sensor's bits count as drifted at this many times the codebook's, once it has sent so many frames. */
const DRIFT = { ratio: 1.2, frames: 16 };

const bitsText = (bits: number | undefined): string => bits?.toFixed(2) ?? "";

function heardText(seconds: number | undefined): string {
  if (seconds === undefined) return "never";
  return new Date(1000 * Math.round(seconds)).toJSON()?.replace(".000", "") ?? String(seconds);
}

export function formatStatus(
  { sensors, otherMessages, unknownUplinks, unknownDevices }: ReceiverStatus,
  names: ReadonlyMap<number, string>,
): string {
  const columns: Record<string, (sensor: SensorStatus) => string | number> = {
    source: ({ source }) => source,
    ...(names.size > 1 && { codebook: ({ key }: SensorStatus) => names.get(key) ?? key }),
    "last heard": ({ lastHeard }) => heardText(lastHeard),
    readings: ({ readings }) => readings,
    pending: ({ pending }) => pending,
    lost: ({ lost }) => lost,
    requests: ({ requests }) => requests,
    skipped: ({ junk, flooded }) => junk + flooded,
    bits: ({ bits }) => bitsText(bits),
    fitted: ({ expectedBits }) => bitsText(expectedBits),
    planned: ({ plannedBits }) => bitsText(plannedBits),
  };
  const those = (holds: (sensor: SensorStatus) => boolean, say: (ids: string) => string): string[] => {
    const ids = sensors.filter(holds).map(({ source }) => source);
    return ids.length > 0 ? [say(listed(ids))] : [];
  };
  const notes = [
    ...those(
      ({ frames, bits = 0, expectedBits }) => frames >= DRIFT.frames && bits > DRIFT.ratio * expectedBits,
      (ids) =>
        `Over a fifth more bits than when the codebook was fitted: ${ids}. Unless frames are being lost, fit a new one.`,
    ),
    ...those(
      ({ junk }) => junk > 0,
      (ids) => `Payloads that fit no codebook, or not their time: ${ids}.`,
    ),
    ...those(
      ({ flooded }) => flooded > 0,
      (ids) => `More frames than a sensor can need: ${ids}.`,
    ),
    ...(unknownUplinks > 0
      ? [
          `Skipped ${unknownUplinks} uplinks from unknown devices, lately ${listed(unknownDevices)}; --device names their sources.`,
        ]
      : []),
    ...(otherMessages > 0 ? [`Skipped ${otherMessages} messages that held no uplink.`] : []),
  ];
  const rows = sensors.map((sensor) => Object.values(columns).map((cell) => String(cell(sensor))));
  return `${[formatTable("Samples and frames so far, and bits per sample of late", Object.keys(columns), rows).trim(), ...notes].join("\n")}\n`;
}
