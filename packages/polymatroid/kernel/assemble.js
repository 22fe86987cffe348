// Assembles products.wat. Run directly, it rewrites src/kernel-bytes.ts; a test checks that the two agree.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import loadWabt from "wabt";

export async function assemble() {
  const source = readFileSync(new URL("products.wat", import.meta.url), "utf8");
  const { buffer } = (await loadWabt()).parseWat("products.wat", source, { simd: true }).toBinary({});
  return Buffer.from(buffer).toString("base64");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const text = `// Generated from kernel/products.wat by \`npm run build:kernel\`.
export const kernelBase64: string =
  "${await assemble()}";
`;
  writeFileSync(new URL("../src/kernel-bytes.ts", import.meta.url), text);
}
