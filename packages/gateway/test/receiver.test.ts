import { Encoder } from "@rateflow/frames";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Receiver } from "../src/index.ts";
import { bookOf, EUI, framesOf, readingOf, secondsOf, servers } from "./network.ts";

const book = bookOf(["a", "bb"]);
const raw = {
  up: ({ id, bytes }) => ({ topic: `site/${id}/up`, payload: bytes }),
  downTopic: (id) => `site/${id}/down`,
  down: ({ payload }) => payload,
};
const { plain } = servers;
const truth = (id, hours) =>
  Array.from({ length: hours }, (_, hour) => ({
    source: id,
    time: 1000 * secondsOf(hour),
    value: readingOf(id, hour),
  }));
const readingsOf = (deliveries) =>
  deliveries.flatMap((each) => each?.readings ?? []).sort((a, b) => a.time - b.time);
const sensorOf = (receiver, id) => receiver.status().sensors.find(({ source }) => source === id);

it.each(Object.entries({ ...servers, raw }))(
  "asks for a lost frame through %s, and gives each reading once",
  (name, server) => {
    const [receiver, encoder] = [new Receiver([book]), new Encoder(book, "a")];
    const take = (frame) => receiver.take(server.up(frame), name === "raw" ? frame.at : 0);
    const [first, , third] = framesOf(book, "a", 0, 72, encoder);
    const deliveries = [first, third, third].map(take);
    expect(sensorOf(receiver, "a")).toMatchObject({ pending: 24, lastHeard: expect.closeTo(third.at, 2) });
    const { downlink } = deliveries[1];
    expect(downlink.topic).toBe(server.downTopic("a"));
    deliveries.push(...encoder.hear(server.down(downlink)).map((bytes) => take({ ...third, bytes })));
    expect(readingsOf(deliveries)).toEqual(truth("a", 72));
    expect(sensorOf(receiver, "a")).toMatchObject({ readings: 72, pending: 0, lost: 0, requests: 1 });
  },
);

it("answers on the uplink's port, with the fields that each server needs", () => {
  const [first, , third] = framesOf(book, "a", 0, 72);
  const [things, chirp] = [servers.thingsStack, servers.chirpStack].map(({ up }) => {
    const receiver = new Receiver([book]);
    return JSON.parse(
      Buffer.from([first, third].map((frame) => receiver.take(up(frame), 0))[1].downlink.payload).toString(),
    );
  });
  expect(things).toEqual({ downlinks: [{ f_port: 15, frm_payload: chirp.data, priority: "NORMAL" }] });
  expect(chirp).toEqual({ devEui: EUI, confirmed: false, fPort: 15, data: expect.any(String) });
});

it("finds a source by its device's EUI in either case, and refuses a source that no codebook has", () => {
  const [frame] = framesOf(book, "bb", 0, 24);
  for (const { up } of [servers.thingsStack, servers.chirpStack])
    expect(
      new Receiver([book], { devices: { [EUI]: "bb" } }).take(up({ ...frame, id: "x" }), 0).readings,
    ).toEqual(truth("bb", 24));
  expect(() => new Receiver([book], { devices: { x: "c" } })).toThrow('no codebook has "c"');
});

it("counts and skips whatever else comes, in bounded memory", () => {
  const receiver = new Receiver([book]);
  const [frame] = framesOf(book, "a", 0, 24);
  const topics = Object.values(servers).map(({ up }) => up(frame).topic);
  const anyMessage = fc.oneof(
    fc.record({
      topic: fc.oneof(fc.constantFrom(...topics), fc.string()),
      payload: fc.oneof(
        fc.uint8Array(),
        fc.json().map((text) => Buffer.from(text)),
      ),
    }),
    fc
      .tuple(
        fc.constantFrom(...Object.values(servers)),
        fc.oneof(fc.constantFrom("a", "__proto__"), fc.string()),
        fc.uint8Array(),
      )
      .map(([{ up }, id, bytes]) => up({ ...frame, id, bytes })),
    fc.double().map((at) => plain.up({ ...frame, at })),
  );
  for (const message of fc.sample(anyMessage, { seed: 1, numRuns: 3000 }))
    expect(receiver.take(message, 0)).toBeUndefined();
  const { sensors, otherMessages, unknownUplinks } = receiver.status();
  expect(
    sensors.reduce((sum, { junk, flooded }) => sum + junk + flooded, otherMessages + unknownUplinks),
  ).toBe(3000);
  expect(JSON.stringify(receiver.save()).length).toBeLessThan(2000);
});

it("drops one sensor's flood, and neither another's frames nor a backlog", () => {
  const receiver = new Receiver([book]);
  const [frame] = framesOf(book, "a", 0, 24);
  for (let count = 0; count < 2000; count++) receiver.take(plain.up(frame), 0);
  expect(sensorOf(receiver, "a").flooded).toBeGreaterThan(1500);
  const backlog = (id) => framesOf(book, id, 24, 24 * 600).map((each) => receiver.take(plain.up(each), 0));
  for (const id of ["a", "bb"]) expect(readingsOf(backlog(id))).toHaveLength(24 * 599);
});

it("follows each sensor from one codebook to the next, within one daily limit", () => {
  const [old, next] = [4, 6].map((wait) => bookOf(["a", "bb"], { wait, requestsPerDay: 2 }));
  const receiver = new Receiver([next, old]);
  const take = (frames) => frames.map((frame) => receiver.take(plain.up(frame), 0));
  const skipFirst = (frames) => frames.slice(1);
  const lossy = take([...skipFirst(framesOf(old, "a", 0, 12)), ...skipFirst(framesOf(next, "a", 12, 24))]);
  expect(lossy.filter(({ downlink }) => downlink)).toHaveLength(2);
  expect(readingsOf(lossy)).toEqual(
    truth("a", 24).filter((_, hour) => hour >= 4 && (hour < 12 || hour >= 18)),
  );
  expect(readingsOf(take(framesOf(old, "bb", 0, 24)))).toEqual(truth("bb", 24));
  expect(receiver.status().sensors.map(({ key, junk }) => [key, junk])).toEqual([
    [next.key, 0],
    [old.key, 0],
  ]);
});

it("comes back from a saved state and the frames since, though another codebook ran between", () => {
  const frames = framesOf(book, "a", 0, 240).filter((_, at) => at !== 3);
  const steady = new Receiver([book]);
  const take = (some) => some.map((frame) => steady.take(plain.up(frame), 0));
  take(frames.slice(0, 5));
  const between = new Receiver([bookOf(["a"])], { saved: JSON.parse(JSON.stringify(steady.save())) });
  const restored = new Receiver([book], { saved: between.save() });
  for (const { frame, readings } of take(frames.slice(5))) expect(restored.replay(frame)).toEqual(readings);
  expect(restored.status()).toEqual(steady.status());
  expect(restored.take(plain.up(frames[0]), 0)).toBeUndefined();
});

it("keeps its state bounded over decades in which every other frame is lost for good", () => {
  const [receiver, encoder] = [new Receiver([book]), new Encoder(book, "a")];
  const sizes = [0, 1].map((part) => {
    for (const [at, frame] of framesOf(book, "a", 72_000 * part, 72_000 * (part + 1), encoder).entries())
      if (at % 2 === 0) receiver.take(plain.up(frame), 0);
    return JSON.stringify(receiver.save()).length;
  });
  expect(sizes[1]).toBeLessThan(1.2 * sizes[0]);
  const { readings, pending, lost } = sensorOf(receiver, "a");
  expect([readings, pending + lost]).toEqual([72_000, 72_000 - 24]);
});
