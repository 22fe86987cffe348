import { expect, it } from "vitest";
import { crc32 } from "../src/checksum.ts";
import { packParcel, salvageParcels } from "../src/index.ts";

let state = 1;
const below = (count) => {
  state = (state * 48_271) % 2_147_483_647;
  return state % count;
};
const randomParcel = () => ({
  key: below(2 ** 30),
  source: below(50),
  pieces: Array.from({ length: below(6) }, () => ({
    first: below(1e6) - 500,
    count: 1 + below(1024),
    offset: below(3) * below(90),
    bytes: Uint8Array.from({ length: 1 + below(12) }, () => below(256)),
  })),
});

it("damage to one parcel is reported, and the parcels around it are read whole", () => {
  for (let trial = 0; trial < 1000; trial++) {
    const parcels = [randomParcel(), randomParcel(), randomParcel()];
    const [before, hit, after] = parcels.map(packParcel);
    const at = 1 + below(hit.length - 2);
    const damaged = [hit.with(at, hit[at] ^ (1 + below(255))), hit.subarray(0, at), hit.subarray(at)][
      trial % 3
    ];
    const found = salvageParcels(Uint8Array.from([...before, ...damaged, ...after]));
    expect(found.parcels).toEqual([parcels[0], parcels[2]]);
    expect(found.error.message).toContain(`from byte ${before.length} on`);
  }
});

it("a mutated table under a right checksum is refused, or gives pieces that lie within the bytes", () => {
  let refused = 0;
  for (let trial = 0; trial < 5000; trial++) {
    const bytes = packParcel(randomParcel());
    const end = bytes.length - 4;
    for (let hits = 1 + below(3); hits > 0; hits--)
      bytes[4 + below(Math.min(24, end - 4))] = below(4) ? below(256) : 255;
    new DataView(bytes.buffer).setUint32(end, crc32(bytes.subarray(0, end)), true);
    const { parcels, error } = salvageParcels(bytes);
    if (error) refused++;
    const sound = ({ count, offset, bytes: own }) =>
      count >= 1 && count <= 65_536 && offset >= 0 && own.length > 0 && own.byteOffset + own.length <= end;
    expect([trial, parcels.length, parcels.every(({ pieces }) => pieces.every(sound))]).toEqual([
      trial,
      error ? 0 : 1,
      true,
    ]);
  }
  expect(refused).toBeGreaterThan(1000);
});
