import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { rateflow, scratch } from "../../cli/test/command.ts";
import { example, open, violations } from "./site.ts";

const VALLEY = ["valley-nodes.csv", "valley-readings.csv", "valley-later.csv", "valley-radio.json"];
const LAPTOP = { viewport: { width: 1366, height: 768 } };

it("work passes from the site to the command and back, in one file with its comments", async () => {
  const { page, field, button, status, menu, at, enter, save, choose } = await open();
  await page.mouse.click(...(await at("Lake")));
  await enter("Latitude", "46.142");
  await enter("Path loss exponent", "2.6");
  await status(/^Optimal(?!.*365.3)/);
  await button("Shade the map").click();
  await page.locator(".shading .best").waitFor();
  const gain = /framed square: ([\d.]+%) longer/.exec(await page.getByText("The best relay").innerText())[1];
  await button("Place it").click();
  await page.getByText(`The last edit raised the lifetime by ${gain}`).waitFor();
  const cwd = scratch({
    "rateflow.yaml": await save("The project"),
    "plan.json": await save("The plan, with its proof"),
  });
  for (const name of VALLEY) cpSync(example(name), join(cwd, name));
  const text = () => readFileSync(join(cwd, "rateflow.yaml"), "utf8");
  expect(text()).toMatch(
    /pathLoss: 2.6 # the exponent.*\{id: lake, latitude: 46.142, longitude: 7.441\}.*\{id: relay1, add: true, latitude/s,
  );
  expect((await rateflow(["verify", "rateflow.yaml", "plan.json"], { cwd })).stdout).toContain(
    "The plan holds: optimal",
  );

  await rateflow(["place", "--gateways", "1", "--grid", "12", "--save"], { cwd });
  const [verdict] = (await rateflow(["solve"], { cwd })).stdout.split("\n");
  await choose({ "rateflow.yaml": text() });
  await status(verdict);
  await field("Node gateway1").waitFor();
  await menu("Open", "The butterfly");
  await status(/costs 7 /);
  writeFileSync(join(cwd, "butterfly.yaml"), await save("The project"));
  expect((await rateflow(["solve", "butterfly.yaml"], { cwd })).stdout).toContain("costs 7 ");
  await choose({ "rateflow.yaml": text() }, "valley-nodes.csv");
  await page
    .getByRole("alert")
    .getByText('with the files that it names: "valley-readings.csv", "valley-radio.json"')
    .waitFor();
});

it("a workspace with the release's hand-made changes opens with them", async () => {
  const file = JSON.parse(
    readFileSync(new URL("../../../test/fixtures/site-1/with-rule.json", import.meta.url), "utf8"),
  );
  const [description, line] = file.description.split("\n");
  const { format: _, ...geometry } = JSON.parse(line);
  const stored = JSON.stringify({
    problem: { ...file, description },
    geometry,
    lineage: "1",
    settings: { backend: "highs" },
  });
  const { page, save } = await open({ stored });
  await page.getByText("3 changes made by hand are kept").waitFor();
  expect(await save("The project")).toMatch(
    /radius: 15.*\{from: c, to: t, add: true\}.*remove: true.*\{from: b, to: c, cost: 99\}/s,
  );
});

it("the map has a scale, a range ring and lengths that agree, and no server", async () => {
  const { page, at, save, field } = await open();
  await page.mouse.click(...(await at("Meadow")));
  const [bar, ring] = await Promise.all(
    [page.getByRole("img", { name: "Scale: 2 km" }), page.locator(".reach circle")].map((each) =>
      each.boundingBox(),
    ),
  );
  expect(ring.width / 2 / (bar.width / 2)).toBeCloseTo(4.9, 1);
  const [[x1, y1], [x2, y2]] = [await at("Meadow"), await at("Bridge")];
  expect(Math.hypot(x1 - x2, y1 - y2) / (bar.width / 2)).toBeCloseTo(2.35, 1);
  expect(await page.locator(".reach text").allTextContents()).toContain("2.35 km");
  expect(await field("Node any gateway").count()).toBe(0);
  expect(await save("The picture")).toMatch(/^<svg.*73%: School.*2 km/s);
  expect(JSON.parse(await save("GeoJSON")).features[0].geometry.coordinates).toEqual([7.3, 46.2]);
});

it("a node that is moved out of range is told how far it is", async () => {
  const { page, at, enter, status } = await open();
  await page.mouse.click(...(await at("Lake")));
  await enter("Latitude", "north");
  await page.getByText("expected degrees from -90 to 90").waitFor();
  await enter("Latitude", "46.05");
  await status(/^Infeasible.*"Lake" is 11.1 km from "Hut".*the radio reaches 4.9 km/);
});

it("a base map is fetched only when asked for, and its tiles lie under their places", async () => {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(200, { "content-type": "image/svg+xml" });
    response.end(
      '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><rect width="256" height="256" fill="#cdb" stroke="#000"/></svg>',
    );
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const tileServer = `http://127.0.0.1:${server.address().port}/`;
  const { page, field, button, at } = await open({ tileServer });
  await button("Base map").click();
  await field("Tile URL").fill(`${tileServer}{z}/{x}`);
  expect([await button("Show the map").isDisabled(), asked]).toEqual([true, []]);
  await field("Tile URL").fill(`${tileServer}{z}/{x}/{y}.png`);
  await field("Attribution").fill("<b>Own tiles</b>");
  await button("Show the map").click();
  await page.getByText("<b>Own tiles</b>").waitFor();

  // Web Mercator's own formula says where in its tile the farm lies.
  const offBy = async () => {
    const tile = page.locator(".leaflet-tile-loaded").last();
    const [, z, x, y] = /(\d+)\/(\d+)\/(\d+).png/.exec(await tile.getAttribute("src")).map(Number);
    const [box, farm] = [await tile.boundingBox(), await at("Farm gateway")];
    const [u, v] = [(7.3 + 180) / 360, 0.5 - Math.asinh(Math.tan((46.2 * Math.PI) / 180)) / (2 * Math.PI)];
    return Math.hypot(
      box.x + box.width * (u * 2 ** z - x) - farm[0],
      box.y + box.height * (v * 2 ** z - y) - farm[1],
    );
  };
  await expect.poll(offBy, { timeout: 30_000 }).toBeLessThan(3);
  await button("Zoom out").click();
  await expect.poll(offBy, { timeout: 30_000 }).toBeLessThan(3);
  expect(await violations(page)).toEqual([]);
  await button("Base map").click();
  await page.locator(".base-map").waitFor({ state: "detached" });
});

it("the radio and the battery are above the fold, and the table of nodes leads to a node's editor", async () => {
  const { page, field, button, at } = await open(LAPTOP);
  const isInSight = async (label) => {
    const { y, height } = await field(label).boundingBox();
    return y > 40 && y + height < 768;
  };
  expect([await isInSight("Links follow"), await isInSight("Every battery")]).toEqual([true, true]);
  await page.getByText("Table of nodes").click();
  const names = () =>
    page.getByRole("table", { name: "Nodes and their figures" }).getByRole("rowheader").allTextContents();
  await button("bits").click();
  await button("bits").click();
  expect((await names()).slice(0, 2)).toEqual(["Weir", "Hut"]);
  await field("Search the nodes").fill("GATE");
  expect([await names(), await violations(page)]).toEqual([["Farm gateway", "School gateway"], []]);
  await button("School gateway").click();
  expect([await isInSight("Name"), await field("Gateway").isChecked()]).toEqual([true, true]);
  await field("Search the nodes").scrollIntoViewIfNeeded();
  await page.mouse.click(...(await at("Hut")));
  expect([await isInSight("Name"), await field("Name").inputValue()]).toEqual([true, "Hut"]);
});

it("a preset leaves the user's own radio on offer", async () => {
  const { page, field, status } = await open();
  await field("Links follow").selectOption("sx1276");
  await status(/^Optimal(?!.*365.3)/);
  await page.reload();
  await field("Links follow").selectOption({ label: "a radio: SX1276 board" });
  await status(/365.3 days/);
});

it("a replay shows its progress, and can be cancelled", async () => {
  const { page, button, field } = await open();
  const rows = Array.from({ length: 60_000 }, (_, row) => [
    new Date(30_000 * row).toJSON(),
    ...Array.from({ length: 8 }, (_, i) => Math.sin(row * (i + 1)).toFixed(1)),
  ]);
  const buffer = Buffer.from(`time,weir,bridge,vines,meadow,forest,ridge,hut,lake\n${rows.join("\n")}`);
  await field("Readings to replay").setInputFiles({ name: "long.csv", mimeType: "text/csv", buffer });
  await button("Replay").click();
  await page.getByRole("progressbar", { name: /Fitting|Replaying/ }).waitFor();
  await button("Cancel").click();
  expect([await page.getByRole("progressbar").count(), await button("Replay").isEnabled()]).toEqual([
    0,
    true,
  ]);
});
