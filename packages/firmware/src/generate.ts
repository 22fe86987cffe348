import { type FrameCodebook, parseFrameCodebook } from "@rateflow/frames";
import { library } from "#library";
import { configHeader, hostHeader } from "./config.ts";
import { footprintOf } from "./footprint.ts";
import { manifestsOf } from "./manifests.ts";
import { sensorOf } from "./sensor.ts";
import { tablesOf, tablesSource } from "./tables.ts";

/** How a sensor's C library is built. */
export interface FirmwareOptions {
  /** What a waiting reading takes. With 16, a block's readings must lie within 65,535 steps of each other. Default 16. */
  readonly readingBits?: 16 | 32;
  /** `false` leaves out joint coding and its 2 KB of flash, so the sensor sends own frames only. Default `true`. */
  readonly binning?: boolean;
}

/** A sensor's C library, and the memory that it needs. */
export interface Firmware {
  /** Texts by their paths, such as `src/rateflow.h`. */
  readonly files: Readonly<Record<string, string>>;
  /** Upper estimates in bytes, on an ATmega328P: RAM with the stack and the held frames, and flash with the tables. */
  readonly ram: number;
  readonly flash: number;
}

/** The C library with one source's constants, and the files that build it. */
export function generateFirmware(
  book: FrameCodebook,
  source: string,
  options: FirmwareOptions = {},
): Firmware {
  // The C code's arithmetic and buffers rely on the codebook's limits.
  const sensor = sensorOf(
    parseFrameCodebook(book),
    source,
    options.readingBits ?? 16,
    options.binning ?? true,
  );
  const tables = tablesOf(sensor);
  return {
    files: {
      ...library,
      ...manifestsOf(sensor),
      "src/rateflow_config.h": configHeader(sensor),
      "src/rateflow_tables.c": tablesSource(tables),
      "extras/host_config.h": hostHeader(sensor),
    },
    ...footprintOf(sensor, tables),
  };
}
