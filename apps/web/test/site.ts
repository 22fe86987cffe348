import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, expect, onTestFinished } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
export const example = (name) => join(root, "../../examples", name);

export async function serve(glpk) {
  process.env.RATEFLOW_GLPK = glpk ? "1" : "";
  const config = {
    root,
    mode: "production",
    logLevel: "error",
    build: { outDir: mkdtempSync(join(tmpdir(), "rateflow-site-")), emptyOutDir: true },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  afterAll(() => server.close().then(() => rmSync(config.build.outDir, { recursive: true })));
  return { url: server.resolvedUrls.local[0], assets: join(config.build.outDir, "assets") };
}

export const site = await serve(false);
export const browser = await chromium.launch({
  executablePath:
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, "chromium"))
      .find(existsSync),
  args: ["--disable-gpu", "--disable-quic"],
});
afterAll(() => browser.close());

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** What axe finds against WCAG 2.1 AA and its own good practices. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() => window.axe.run());
  return found.violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(" ")}`,
  );
}

/** A fresh profile. The test fails if the page throws, or asks for anything but the site's own files and the given tiles. */
export async function open({ url = site.url, stored, tileServer, ...device } = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...device });
  const faults = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:/, "")
        .startsWith(url) ||
      request.url().startsWith(tileServer) ||
      faults.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  if (stored) await page.addInitScript((text) => localStorage.setItem("rateflow-workspace/1", text), stored);
  await page.goto(url);
  const field = (label) => page.getByLabel(label, { exact: true });
  const button = (name) => page.getByRole("button", { name, exact: true });
  const status = (text) => page.getByRole("status").filter({ hasText: text }).waitFor();
  const menu = async (title, item) => {
    await button(title).click();
    await button(item).click();
  };
  const save = async (item) => {
    const [file] = await Promise.all([page.waitForEvent("download"), menu("Save", item)]);
    return readFileSync(await file.path(), "utf8");
  };
  const at = async (name) => {
    const { x, y } = await field(`Node ${name}`).boundingBox();
    return [x + 5, y + 5];
  };
  const drag = async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 4 });
    await page.mouse.up();
  };
  const enter = async (label, text) => {
    await field(label).fill(text);
    await field(label).press("Enter");
  };
  const problem = async () => JSON.parse(await save("The problem"));
  const load = (content) =>
    field("Problem file").setInputFiles({
      name: "saved.json",
      mimeType: "text/plain",
      buffer: Buffer.from(JSON.stringify(content)),
    });
  /** Opens files with these texts, and examples by their names. */
  const choose = (texts, ...examples) =>
    field("Problem file").setInputFiles(
      [...Object.entries(texts), ...examples.map((name) => [name, readFileSync(example(name))])].map(
        ([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) }),
      ),
    );
  await status(/^Optimal/);
  return { page, field, button, status, menu, save, at, drag, enter, problem, load, choose };
}
