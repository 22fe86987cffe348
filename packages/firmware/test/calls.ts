// Calls of the C library, what the TypeScript encoder gives for them, and their bytes for driver.c.
import { crc32 } from "node:zlib";
import { Encoder } from "@rateflow/frames";
import { seededRandom } from "@rateflow/graph";

export const [OK, BUSY, BAD_SAMPLE, BAD_READING, BAD_REQUEST] = [0, 1, 2, 3, 4];
const MAX_VALUE = 8_388_607;

export const hex = (bytes) => Buffer.from(bytes).toString("hex");

/** To the codebook's last source, from the format's page. */
export function requestOf(book, margin, statusLevel, wanted) {
  const seed = Uint32Array.of(book.key + Math.imul(book.sources.length - 1, 0x9e3779b1));
  const items = wanted.flatMap(({ start, count }) => [start, start >> 8, count, count >> 8]);
  const body = Uint8Array.of(margin + 64 * statusLevel, ...items);
  return Uint8Array.of(crc32(body, crc32(seed)), ...body);
}

export function bytesOf(calls) {
  const word = (value) => [value, value >> 8, value >> 16, value >> 24];
  return Uint8Array.from([
    ...calls.flatMap(({ call, sample = 0, steps = 0, bytes, polls = -1 }) => [
      call.charCodeAt(0),
      ...word(bytes?.length ?? sample),
      ...word(steps),
      ...(bytes ?? []),
      ...word(polls),
    ]),
    "q".charCodeAt(0),
  ]);
}

export function resultsOf(output) {
  const bytes = Buffer.from(output);
  const results = [];
  let at = 0;
  const take = (length) => {
    at += length;
    return bytes.subarray(at - length, at);
  };
  const word = () => take(4).readInt32LE();
  while (at < bytes.length) {
    const [result, frames] = [word(), []];
    for (let length = word(); length > 0; length = word()) frames.push(hex(take(length)));
    results.push({ result, frames });
  }
  return results;
}

/** For the codebook's last source. */
export function expectedOf(book, calls) {
  const { id, step } = book.sources.at(-1);
  const seconds = (sample) => (book.clock.origin + sample * book.clock.period) / 1000;
  let [encoder, hasSent] = [new Encoder(book, id), false];
  return calls.map(({ call, sample, steps, bytes, valid }) => {
    if (call === "start") [encoder, hasSent] = [new Encoder(book, id), false];
    const run = {
      start: () => [],
      push: () => encoder.push(seconds(sample), steps * step),
      tick: () => encoder.tick(seconds(sample)),
      flush: () => encoder.flush(),
      hear: () => encoder.hear(bytes),
    }[call];
    try {
      const result = call === "hear" && !(valid && hasSent) ? BAD_REQUEST : OK;
      const frames = run().map(hex);
      hasSent ||= frames.length > 0;
      return { result, frames };
    } catch (error) {
      if (error.name !== "InputError") throw error;
      return { result: error.note.code === "reading-not-codable" ? BAD_READING : BAD_SAMPLE, frames: [] };
    }
  });
}

/** Calm stretches, spikes, rests, gaps, jumps of the clock, restarts, refused readings, and good and bad requests. */
export function awkwardCalls(book, { seed, length, readingBits }) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(count * random());
  const pick = (...items) => items[below(items.length)];
  const { zero, model } = book.sources.at(-1);
  const rest = model.rest?.value ?? 0;
  const offset = readingBits === 32 ? 0 : pick(0, 0, 32_000, -32_000);
  const [least, most] = readingBits === 32 ? [-MAX_VALUE, MAX_VALUE] : [offset - 32_768, offset + 32_767];
  const calls = [];
  const starts = [];
  let [sample, level] = [pick(0, -70_000, -(2 ** 30), 2 ** 29) + below(999), 0];

  const request = () => {
    const wanted = Array.from({ length: pick(0, 1, 1, 2, 8, 12) }, () => ({
      start: pick(
        starts.at(-1 - below(4)) ?? 0,
        sample - below(3 * book.wait),
        sample - 65_535,
        below(65_536),
      ),
      count: pick(0, 0, 1, below(book.wait), 65_535),
    }));
    const bytes = requestOf(book, pick(0, 8, 16, 16, below(63), 63), below(4), wanted);
    const damaged = bytes.map((byte, at) => (at === 0 ? byte ^ (1 + below(255)) : byte));
    if (random() < 0.8) return { call: "hear", bytes, valid: true };
    return { call: "hear", bytes: pick(damaged, bytes.subarray(0, -1), bytes.subarray(0, 0)), valid: false };
  };

  while (calls.length < length) {
    const [noise, gaps, spikes] = [
      pick(0, 1, 8, 30, 30, 300, most - offset),
      pick(0, 0, 0.02, 0.6),
      pick(0, 0, 0, 0.05),
    ];
    const resting = random() < 0.2;
    for (let left = pick(1, 5, 40, 300, book.wait, 2 * book.wait); left > 0; left--, sample++) {
      if (sample % book.wait === 0) starts.push(sample);
      level = Math.max(least, Math.min(most, Math.round(0.9 * level + noise * (random() - random()))));
      const value = random() < spikes ? pick(least, most) : resting && sample % 24 < 9 ? rest : level;
      if (random() >= gaps) calls.push({ call: "push", sample, steps: zero + value });
      else if (random() < 0.5) calls.push({ call: "tick", sample });
      if ((sample + 1) % book.wait === 0 && random() < Math.min(0.8, book.wait / 30))
        calls.push(request(), request());
    }
    const event = below(14);
    if (event === 0) calls.push({ call: "start" }, request());
    if (event === 1 || event === 2) calls.push({ call: "flush" }, request(), { call: "flush" });
    if (event === 3) calls.push({ call: "push", sample: pick(sample - 2, 2 ** 30, -(2 ** 31)), steps: zero });
    if (event === 4) calls.push({ call: "push", sample, steps: zero + pick(1, -1) * (MAX_VALUE + 1) });
    if (event === 5) calls.push({ call: "tick", sample: sample + book.wait });
    if (event === 6 || event === 7)
      sample += pick(3, book.wait, 5 * book.wait, 65_535 - below(2 * book.wait), 65_536, 3e6);
    if (event === 8) calls.push(request());
  }
  return [...calls, { call: "flush" }];
}
