import { cString } from "./config.ts";
import type { Sensor } from "./sensor.ts";

/** The manifests of PlatformIO and Arduino. The version is the frame format's. */
export function manifestsOf({ book, source }: Sensor): Record<string, string> {
  // Arduino's manifest has no escapes, and PlatformIO takes a description of up to 1,000 characters.
  const sentence = `Codes the readings of sensor ${cString(source.id.slice(0, 60))} in radio frames.`;
  const paragraph = `Generated for the codebook with the key ${book.key}.`;
  const platformIo = {
    name: "Rateflow",
    version: "1.0.0",
    description: `${sentence} ${paragraph}`,
    keywords: ["compression", "sensor", "lorawan"],
    license: "MIT",
    frameworks: "*",
    platforms: "*",
    headers: "rateflow.h",
    build: { srcDir: "src", includeDir: "src" },
  };
  const arduino = {
    name: "Rateflow",
    version: "1.0.0",
    author: "Rateflow",
    maintainer: "Rateflow",
    sentence,
    paragraph,
    category: "Data Processing",
    url: "",
    architectures: "*",
    includes: "rateflow.h",
  };
  return {
    "library.json": `${JSON.stringify(platformIo, null, 2)}\n`,
    "library.properties": Object.entries(arduino)
      .map(([name, value]) => `${name}=${value}\n`)
      .join(""),
  };
}
