import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generateProblem } from "@rateflow/generate";
import { describe, expect, it, onTestFinished } from "vitest";
import { casePath, loadCase } from "../../../test/cases.ts";
import { rateflow, scratch } from "../../cli/test/command.ts";
import { browser, example, open, PHONE, serve, site, violations } from "./site.ts";

const siteWithGlpk = await serve(true);
const ORCHARD = "Thermometers in an orchard";

const solvedByCommand = async (problem, ...flags) =>
  JSON.parse((await rateflow(["solve", "-", "--json", ...flags], { input: JSON.stringify(problem) })).stdout);
const linkOf = ({ links }, from, to) => links.find((link) => link.from === from && link.to === to);

describe("solving", () => {
  it.each(["highs", "js", "glpk"])("gets the command's objective on %s", async (backend) => {
    const { page, field, status, save } = await open(backend === "glpk" ? { url: siteWithGlpk.url } : {});
    await field("Problem file").setInputFiles(casePath("paper-slepian-wolf"));
    await status(/costs 550.34/);
    await page.getByText("Solver", { exact: true }).click();
    await field("Backend").selectOption(backend);
    await status(/^Optimal.*costs 550.34/);
    const { objective } = await solvedByCommand(loadCase("paper-slepian-wolf"), "--backend", backend);
    expect(JSON.parse(await save("The plan, with its proof"))).toMatchObject({
      backend,
      status: "optimal",
      objective: expect.closeTo(objective, 3),
    });
  });

  it("only the build that opts in holds GLPK", () => {
    const holdsGlpk = ({ assets }) =>
      readdirSync(assets).some((name) => readFileSync(join(assets, name), "latin1").includes("GLP_MSG_OFF"));
    expect([site, siteWithGlpk].map(holdsGlpk)).toEqual([false, true]);
  });

  it("draws plans and convergence as they come, cancels, and solves again afterwards", async () => {
    const { page, field, button, status, menu } = await open();
    await menu("Open", "A random network…");
    await field("Sources").fill("80");
    await button("Generate").click();
    await page.getByText("slepian-wolf, seed 1").waitFor();
    for (const card of ["Solver", "Charts"]) await page.getByText(card, { exact: true }).click();
    await field("Method").selectOption("subgradient");
    await status(/^Solving: iteration [1-9]\d.*the plan shown is within/);
    await page.getByText("bits carried").waitFor();
    await page.getByRole("img", { name: /^Convergence/ }).waitFor();
    await button("Cancel").click();
    await status(/^Stopped as you asked/);
    await menu("Open", "The butterfly");
    await status(/costs 7 /);
  });
});

describe("geometry", () => {
  it("links follow a dragged node, keep hand-made changes, and do so after saving and opening", async () => {
    const { page, field, status, menu, at, drag, problem, save, choose } = await open();
    await menu("Open", ORCHARD);
    await status(/costs 4292.75 /);
    await page.mouse.click(...(await at("Hilltop")));
    await field("Its links").selectOption({ label: "Hilltop → North slope" });
    await field("Capacity").fill("21");
    const [x, y] = await at("Gateway");
    await drag(await at("Café corner"), [x + 50, y]);
    await page.getByText(/The last edit lowered the cost by [\d.]+%, from 4292.75/).waitFor();
    const moved = await problem();
    const [gate, cafe] = ["gate", "b3"].map((id) => moved.nodes.find((node) => node.id === id));
    expect(linkOf(moved, "b3", "gate").cost).toBeCloseTo(Math.hypot(gate.x - cafe.x, gate.y - cafe.y), 6);
    expect(linkOf(moved, "b3", "mast")).toBeUndefined();
    await status(`costs ${Number((await solvedByCommand(moved)).objective.toPrecision(6))} `);

    const project = await save("The project");
    await menu("Open", "The butterfly");
    await page.getByText("Links stay as they are when nodes move.").waitFor();
    await choose({ "rateflow.yaml": project }, "orchard-nodes.csv", "orchard-readings.csv");
    await page.getByText("1 change made by hand is kept").waitFor();
    await page.reload();
    await page.mouse.click(...(await at("Hilltop")));
    await page.keyboard.press("ArrowLeft");
    const nudged = linkOf(await problem(), "a3", "a2");
    expect(nudged.capacity).toBe(21);
    expect(nudged.cost).toBeLessThan(linkOf(moved, "a3", "a2").cost - 1);
  });

  it("a radio's links follow too, and its fields take units", async () => {
    const { page, field, status, at, drag, enter, problem } = await open();
    await status(/lasts 365.3 days/);
    const [x, y] = await at("Vineyard");
    await drag(await at("Lake"), [x + 60, y]);
    await page.getByText(/The last edit raised the lifetime/).waitFor();
    expect(linkOf(await problem(), "lake", "school").mode).toMatch(/SF/);
    await enter("Every battery", "two cells");
    await page
      .locator(".field", { has: field("Every battery") })
      .getByText("such as 2500mAh, or")
      .waitFor();
    await enter("Every battery", "2Ah");
    await enter("Time between samples", "1min");
    await enter("Path loss exponent", "2.32");
    await status(/lasts [\d.]+ years/);
    expect((await problem()).nodes[2]).toMatchObject({ battery: 21_600, idle: 0.0036 });
  });

  it("what the release stored opens whole, and gains the rule that its links show", async () => {
    const stored = readFileSync(
      new URL("../../../test/fixtures/site-1/workspace.json", import.meta.url),
      "utf8",
    );
    const { field, status, problem } = await open({ stored });
    await status(/costs 4292.7/);
    expect(await problem()).toMatchObject(JSON.parse(stored).problem);
    const fields = await Promise.all(
      ["Backend", "Gap to prove", "Links follow", "Link capacity"].map((label) => field(label).inputValue()),
    );
    expect(fields).toEqual(["js", "0.00001", "radius", "22"]);
  });
});

describe("the canvas", () => {
  it("builds a network from a blank project by pointer and keyboard", async () => {
    const { page, field, button, status, menu, at, drag, problem } = await open();
    const focused = () =>
      page.evaluate(() => document.activeElement.getAttribute("role") ?? document.activeElement.name);
    await menu("Open", "A blank project");
    await status(/^Click on the empty map/);
    for (const x of [200, 350, 800]) await page.mouse.click(x, 400);
    await status(/^Infeasible.*"n3".*no path leads/);
    await button("Move").click();
    await page.mouse.dblclick(...(await at("n3")));
    await page.keyboard.type("Far <b>");
    await status(/"Far <b>"/);
    const [x, y] = await at("Far <b>");
    const knob = await page.locator(".knob").boundingBox();
    await drag([knob.x + knob.width / 2, y], await at("n2"));
    await page.getByRole("heading", { name: "Link Far <b> → n2" }).waitFor();
    await status(/^Optimal/);
    const { nodes, links } = await problem();
    expect(links.find(({ from }) => from === "n3").cost).toBeCloseTo(nodes[2].x - nodes[1].x, 6);

    await page.mouse.click(x, y);
    await page.keyboard.press("Delete");
    await field("Node Far <b>").waitFor({ state: "detached" });
    expect([await focused(), await field("Name").getAttribute("placeholder")]).toEqual(["application", "n2"]);
    await page.keyboard.press("Control+z");
    await field("Node Far <b>").waitFor();
    await page.keyboard.press("Control+Shift+z");
    await field("Node Far <b>").waitFor({ state: "detached" });
    await button("Remove node").click();
    await status(/^Add a node/);
    expect(await focused()).toBe("application");
  });

  it("zooms, pans and fits", async () => {
    const { page, button, at, drag } = await open();
    const apart = async () => (await at("Bridge"))[0] - (await at("Weir"))[0];
    const [start, distance] = [await at("Weir"), await apart()];
    await page.mouse.move(...start);
    await page.mouse.wheel(0, -300);
    await expect.poll(apart).toBeGreaterThan(1.4 * distance);
    await drag([800, 250], [850, 280]);
    expect(await at("Weir")).toEqual([
      expect.closeTo(start[0] + 50, -0.5),
      expect.closeTo(start[1] + 30, -0.5),
    ]);
    await button("Fit").click();
    expect(await apart()).toBeCloseTo(distance, -1);
  });

  it("shows a node's and a link's figures, and an upgrade's place", async () => {
    const { page, button, menu, status, at } = await open();
    const facts = page.getByRole("region", { name: "Planned figures" });
    await page.mouse.move(...(await at("Meadow")));
    await expect
      .poll(() => facts.innerText())
      .toMatch(
        /Meadow.*46.18800°, 7.34200°.*bits per sample.*Price.*Lifetime\s+365 days\s+Slack\s+none.*0.24% of the time, and 1% is allowed/s,
      );
    await menu("Open", ORCHARD);
    await status(/costs 4292.75 /);
    await page.getByText("The plan costs 31% less than with each sensor compressing alone.").waitFor();
    await button("capacity of North row → Barn, 1 bit more").click();
    await expect.poll(() => facts.innerText()).toMatch(/none: all 22 bits.*gains up to 15.9 /s);
    const [from, to] = [await at("Pond"), await at("Gateway")];
    await page.mouse.move((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
    await expect.poll(() => facts.innerText()).toMatch(/(Pond → Gateway|Gateway → Pond).*of 22 bits/s);
  });

  it("edits problems that have no rule, with errors beside their fields", async () => {
    const { page, field, button, status, menu, save, problem, load } = await open();
    await menu("Open", "The butterfly");
    await status(/costs 7 /);
    await field("Edit a node").selectOption({ label: "m" });
    await field("Its links").selectOption({ label: "m → n" });
    await field("Capacity").fill("-1");
    await page
      .locator(".field", { has: field("Capacity") })
      .getByText("must not be negative")
      .waitFor();
    await status("capacity of m → n");
    await field("Capacity").fill("0.5");
    await status(/^Infeasible/);
    await button("Undo").click();
    await button("Add node").click();
    await field("Source").check();
    await field("Link to").selectOption({ label: "s" });
    await button("Add link").click();
    await page.getByText("No rule gives this link a cost").waitFor();

    await load(loadCase("fork"));
    await status(/costs 2.33333 /);
    await field("Edit a node").selectOption({ label: "s" });
    await field("Its links").selectOption({ label: "s → b" });
    await field("Cost per bit").fill("3");
    await field("Bits on every link").fill("4");
    await field("Edit a node").selectOption({ label: "a" });
    await button("Remove node").click();
    await page.reload();
    await status(/costs 7 /);
    expect((await problem()).broadcasts).toEqual([{ links: [0], cost: 3, capacity: 4 }]);
    expect(await save("The report")).toMatch(/Against the usual ways.*broadcast 0/s);
  });

  it("among 2,000 nodes, tells terminals in one place apart, and moves a node", async () => {
    const { page, field, status, at, drag, problem, load } = await open();
    const large = generateProblem({ nodes: 2000, sources: 40, terminals: 2, cost: "distance" });
    const [first, second] = large.terminals.map((id) => large.nodes.find((node) => node.id === id));
    Object.assign(second, { x: first.x, y: first.y });
    await load(large);
    await status(/^Optimal: the network costs/);
    const places = [];
    for (const { id } of [first, second]) {
      await field("Edit a node").focus();
      await field("Edit a node").selectOption({ label: id });
      places.push(await at(id));
    }
    expect(Math.hypot(places[0][0] - places[1][0], places[0][1] - places[1][1])).toBeGreaterThan(20);
    await drag(places[0], [places[0][0] - 200, places[0][1]]);
    await page.getByRole("region", { name: "Planned figures" }).getByText(first.id).waitFor();
    expect((await problem()).nodes.find(({ id }) => id === first.id).x).toBeLessThan(first.x - 0.2);
  });
});

describe("files", () => {
  it("previews an import with each warning beside its field, and imports as the command does", async () => {
    const { page, field, button, status, menu, problem } = await open();
    const dialog = page.getByRole("dialog");
    const input = (label) => dialog.getByLabel(label, { exact: true });
    const beside = (label, text) => dialog.locator(".field", { has: field(label) }).getByText(text);
    await button("Import files").click();
    await input("Nodes").setInputFiles(example("orchard-nodes.csv"));
    await beside("Radius", "which joins them all").waitFor();
    await input("Readings").setInputFiles(join(scratch({ "bad.csv": "day,a1\n1,2\nlater,3\n" }), "bad.csv"));
    await beside("Readings", "bad.csv, line 3").waitFor();

    const text = readFileSync(example("orchard-readings.csv"), "utf8").replace(
      /(?<=2026-04-02,)[^,]+/,
      "-999",
    );
    await page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], "readings.csv"));
      document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }, text);
    await beside("Values that mean a gap", "holds the reading -999").waitFor();
    expect(await dialog.innerText()).not.toMatch(/--[a-z]/);
    expect(await violations(page)).toEqual([]);
    const typed = {
      "Values that mean a gap": "-999",
      Terminals: "Gateway",
      Radius: "62",
      "Accuracy step": "0.5",
    };
    for (const [label, value] of Object.entries(typed)) await input(label).fill(value);
    await dialog.getByRole("row", { name: "gaps 1 0" }).waitFor();
    expect(await dialog.getByText("holds the reading -999").count()).toBe(0);
    await button("Plan this network").click();
    await status(/^Optimal: the network costs/);
    const flags = "--missing -999 --radius 62 --step 0.5 --terminal gate --predict --period 1d".split(" ");
    const command = await rateflow(
      ["import", "--nodes", example("orchard-nodes.csv"), "--readings", "-", ...flags],
      { input: text },
    );
    const { description, ...imported } = JSON.parse(command.stdout);
    expect(await problem()).toMatchObject({ ...imported, description: expect.stringContaining(description) });

    await page.getByText("What the import assumed").waitFor();
    await menu("Open", "The butterfly");
    await page.getByText("What the import assumed").waitFor({ state: "detached" });
  });

  it("replays the loaded readings after a reload, until the problem changes", async () => {
    const { page, button, status, field, menu } = await open();
    await page.reload();
    await status(/^Optimal/);
    await button("Replay").click();
    await page.getByRole("row", { name: /^bits per sample on the air 29.37 32.2/ }).waitFor();
    expect(await violations(page)).toEqual([]);
    await field("Accuracy step").fill("0.2");
    await page.getByText("came back").waitFor({ state: "detached" });
    await menu("Open", ORCHARD);
    await status(/costs 4292.75 /);
    await button("Replay").click();
    await page.getByRole("img", { name: /^Measured and planned/ }).waitFor();
  });
});

describe("looks", () => {
  it.each(["light", "dark"])(
    "follows a %s system, switches, and passes an accessibility check",
    async (colorScheme) => {
      const { page, button, at } = await open({ colorScheme });
      const isDark = () =>
        page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor.match(/\d+/)[0] < 100);
      await page.getByText("Worth upgrading").waitFor();
      await page.mouse.click(...(await at("Hut")));
      expect([await isDark(), await violations(page)]).toEqual([colorScheme === "dark", []]);
      await button("Dark").click();
      await page.reload();
      await button("Dark").waitFor();
      expect(await isDark()).toBe(colorScheme !== "dark");
    },
  );

  it("fits a phone, where a tap shows a node's figures", async () => {
    const { page, button, at } = await open(PHONE);
    const width = () =>
      page.evaluate(() =>
        Math.max(document.documentElement.scrollWidth, document.querySelector("dialog")?.scrollWidth ?? 0),
      );
    await page.getByText("Worth upgrading").waitFor();
    await page.touchscreen.tap(...(await at("Meadow")));
    await page.getByText("none: it dies first").waitFor();
    expect([await width(), await violations(page)]).toEqual([360, []]);
    await button("Import files").tap();
    await page.getByRole("dialog").waitFor();
    expect(await width()).toBe(360);
  });

  it("a large network's report zooms in on its names, with no script", async () => {
    const folder = scratch({
      "large.json": generateProblem({ nodes: 300, sources: 40, terminals: 2, headroom: 1 }),
    });
    await rateflow(["solve", "large.json", "--tolerance", "1e-3", "--report", "report.html"], {
      cwd: folder,
    });
    const page = await browser.newPage({ bypassCSP: true });
    onTestFinished(() => page.close());
    await page.setContent(readFileSync(join(folder, "report.html"), "utf8"));
    const [map, name] = [page.locator(".pane > svg").first(), page.locator(".fine text").first()];
    const { width } = await map.boundingBox();
    expect(await name.isVisible()).toBe(false);
    await page.getByText("4×").click();
    expect([(await map.boundingBox()).width / width, await name.isVisible()]).toEqual([
      expect.closeTo(4, 0),
      true,
    ]);
    await page.getByRole("img", { name: "A close-up of the bottleneck" }).waitFor();
    expect(await violations(page)).toEqual([]);
  });
});
