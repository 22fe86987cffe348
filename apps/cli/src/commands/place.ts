import { InputError, type Plan, type Problem } from "@rateflow/model";
import { givenUnitsPerUnit } from "@rateflow/model/geography";
import { roundDigits } from "@rateflow/model/values";
import { type ChooseOptions, chooseSites, gridOver, type Placement } from "@rateflow/placement";
import { solve } from "@rateflow/planner";
import { formatProject, parseProject, readSites } from "@rateflow/project";
import { applyEdits, newIds, siteEdits, sitesAt, withSites } from "@rateflow/project/edits";
import { formatPlacement } from "@rateflow/report/text";
import { type Command, Option } from "commander";
import { type BackendName, backendNames, loadBackend } from "../backends.ts";
import { exitCodeOf } from "../exit-codes.ts";
import { checkPaths, writeOutput } from "../files.ts";
import { amount, count, share } from "../flag-values.ts";
import { addProjectFlags, type ProjectFlags } from "../import-flags.ts";
import { fileAt } from "../input-files.ts";
import { onInterrupt } from "../interrupts.ts";
import { jsonText } from "../json-text.ts";
import { readProblem } from "../problems.ts";
import type { OpenProject } from "../projects.ts";
import { clearStatus, showStatus, warn } from "../terminal.ts";

interface Flags extends ProjectFlags {
  readonly among?: string[];
  readonly choose?: number;
  readonly relays?: number;
  readonly gateways?: number;
  readonly sites?: string;
  readonly grid?: number;
  readonly save?: boolean;
  readonly backend?: BackendName;
  readonly tolerance?: number;
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly out?: string;
}

type Search = Omit<ChooseOptions, "among" | "choose">;

/** A placement, and how to get the plan that `--out` writes. */
type Found = Omit<Placement, "plan">;

export function define(command: Command): void {
  const forProject = (flags: string, help: string): Option =>
    new Option(flags, help).conflicts(["among", "choose"]);
  command
    .argument("[problem]", "a problem or a project; default: rateflow.yaml")
    .optionsGroup("Among nodes that the problem has:")
    .option("--among <id...>", "the relays or gateways to choose from")
    .option("--choose <k>", "how many of them to keep", count)
    .optionsGroup("New nodes for a project:")
    .addOption(forProject("--relays <k>", "how many relays to add").argParser(count).conflicts("gateways"))
    .addOption(forProject("--gateways <k>", "how many gateways to add").argParser(count))
    .addOption(forProject("--sites <file>", "the allowed places, as a table of nodes").conflicts("grid"))
    .addOption(
      forProject("--grid <n>", "try about this many places over the network; default: 400").argParser(count),
    )
    .addOption(forProject("--save", "write the new nodes into the project"))
    .optionsGroup("Search and output:")
    .addOption(new Option("--backend <name>", "the LP solver; default: highs").choices(backendNames))
    .option("--tolerance <gap>", "the relative gap to prove; default: 1e-6", share)
    .option("--time-limit <seconds>", "search this long, and then give the best so far", amount)
    .option("--json", "print the choice as JSON")
    .option("--out <file>", "write the plan");
  addProjectFlags(command).action(run);
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { among, choose, relays, gateways, out, json } = flags;
  const wanted = among && choose ? choose : (relays ?? gateways);
  if (wanted === undefined)
    throw new InputError("", "give --among and --choose, or for a project --relays or --gateways");
  if (flags.save && (path === "-" || Object.keys(flags.fields).length > 0))
    throw new InputError("--save", "needs a project's file, with no flags that override it");
  checkPaths([flags.sites], [out]);
  const { problem, opened } = await readProblem(path, flags.fields, [out]);
  const controller = new AbortController();
  onInterrupt(["SIGINT"], "Stopping with the best choice so far.", () => controller.abort());
  const search = async (): Promise<Search> => ({
    backend: await loadBackend(flags.backend),
    tolerance: flags.tolerance,
    timeLimit: flags.timeLimit && Math.max(0, flags.timeLimit - performance.now() / 1000),
    signal: controller.signal,
    onProgress: ({ solves, chosen, objective }) =>
      showStatus(
        () =>
          `solve ${solves}: ${chosen.length} of ${wanted} sites, ${objective === null ? "no plan yet" : `best ${objective.toPrecision(7)}`}`,
      ),
  });
  if (!among && !opened)
    throw new InputError(
      "",
      "--relays and --gateways need a project, whose rule makes the links; for a problem, give --among",
    );
  const found = among
    ? await chooseSites(problem, { ...(await search()), among, choose: wanted })
    : await addSites(opened as OpenProject, wanted, flags, search);
  clearStatus();
  process.exitCode = exitCodeOf(found.status);
  if (out !== undefined && found.objective !== null) writeOutput(out, jsonText(await found.planOfWhole()));
  if (out !== "-") writeOutput("-", json ? jsonText(jsonOf(found)) : formatPlacement(found));
}

function jsonOf(found: Found & { plan?: Plan }): object {
  const { problem, plan: _, planOfWhole: __, ...figures } = found;
  const scale = givenUnitsPerUnit(problem.geography);
  const sites = found.chosen.flatMap((id) => problem.nodes.filter((node) => node.id === id));
  return {
    ...figures,
    sites: sites.map(({ id, x, y, latitude, longitude }) => ({
      id,
      x: x && roundDigits(scale * x),
      y: y && roundDigits(scale * y),
      latitude,
      longitude,
    })),
  };
}

async function addSites(
  opened: OpenProject,
  choose: number,
  flags: Flags,
  search: () => Promise<Search>,
): Promise<Found> {
  const { problem, project, editOptions, source } = opened;
  const kind = flags.relays ? "relay" : "gateway";
  const sites = flags.sites
    ? await readSites(fileAt(flags.sites), project, problem)
    : sitesAt(problem, kind, gridOver(problem, flags.grid ?? 400).points);
  if (choose > sites.length) throw new InputError(`--${kind}s`, `there are only ${sites.length} sites`);
  const links = project.edits?.links ?? [];
  const all = withSites(problem, siteEdits(problem, kind, sites, editOptions), links, editOptions);
  const options = await search();
  const found = await chooseSites(all, { ...options, among: sites.map(({ id }) => id), choose });
  if (found.objective === null) return found;

  const chosen = flags.sites ? found.chosen : newIds(problem, kind, choose);
  const kept = found.chosen.flatMap((id, at) =>
    sites.filter((site) => site.id === id).map((site) => ({ ...site, id: chosen[at] })),
  );
  const nodes = siteEdits(problem, kind, kept, editOptions);
  const placed: Problem = applyEdits(problem, { nodes, links }, editOptions);
  if (project.broadcast)
    warn("The search and its figures leave out broadcasts. `solve` and --out include them.");
  if (flags.save) {
    const own = parseProject(source.bytes);
    const edits = { ...own.edits, nodes: [...(own.edits?.nodes ?? []), ...nodes] };
    writeOutput(source.path, formatProject({ ...own, edits }, { previous: source.bytes }));
    warn(`Added ${chosen.join(", ")} to ${source.path}.`);
  }
  return {
    ...found,
    chosen,
    problem: placed,
    planOfWhole: () => solve(placed, { backend: options.backend, tolerance: options.tolerance }),
  };
}
