import { InputError, type Problem, serverOf } from "@rateflow/model";
import { omitUndefined } from "@rateflow/model/values";
import { type LinkRule, readQuantities } from "@rateflow/topology";
import { type BuildOptions, buildProject, radioOf } from "./build.ts";
import { applyEdits } from "./edits/apply.ts";
import { energyText, isAlike, linkEditsBetween, modelEditsBetween, nodeEditsBetween } from "./edits/find.ts";
import { poweredNodes } from "./edits/nodes.ts";
import { removeLinks } from "./edits/remove-links.ts";
import { type Edits, type LinkEdit, supplies } from "./edits/types.ts";
import {
  logFields,
  omit,
  PROJECT_FORMAT,
  type ProjectFile,
  pick,
  radioFields,
  radiusFields,
} from "./project-file.ts";

/** A network as an editor holds it. */
export interface EditedNetwork {
  readonly problem: Problem;
  readonly rule?: LinkRule;
  /** What was done by hand to the rule's links. */
  readonly linkEdits?: readonly LinkEdit[];
}

type Open = BuildOptions["open"];

/**
 * A project that builds to this very network. It keeps the files and settings of the `origin` that the network came
 * from, and adds edits. Where those cannot say it all, it holds the problem itself.
 */
export async function captureProject(
  network: EditedNetwork,
  origin: ProjectFile | undefined,
  open: Open,
): Promise<ProjectFile> {
  const { problem, rule, linkEdits = [] } = network;
  const kept = {
    ...(origin && pick(origin, [...logFields, "readings", "replayReadings", "frames"])),
    format: PROJECT_FORMAT,
  } as const;
  const server = serverOf(problem);
  const unlinked = omit(
    removeLinks(problem, ({ to }) => to !== server?.id),
    ["broadcasts", "budgets"],
  );
  const attempts: (() => Promise<ProjectFile | undefined>)[] = [
    async () => (origin?.nodes === undefined ? undefined : asEdits(network, origin, open)),
    async () => {
      if (!rule) return undefined;
      const project = { ...kept, ...rule, edits: editsOf({ links: linkEdits }), problem: unlinked };
      return isSame((await buildProject(project, { open })).problem, problem) ? project : undefined;
    },
  ];
  for (const attempt of attempts) {
    try {
      const project = await attempt();
      if (project) return omitUndefined(project);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { ...kept, problem };
}

/** Edits can reorder the nodes and the terminals, which changes no plan. */
function isSame(a: Problem, b: Problem): boolean {
  const [first, second] = [a, b].map((problem) => ({
    ...omit(problem, ["format", "name", "description"]),
    goal: problem.goal ?? "min-cost",
    nodes: Object.fromEntries(problem.nodes.map((node) => [` ${node.id}`, node])),
    terminals: problem.terminals.toSorted(),
  }));
  return isAlike(first, second);
}

function editsOf(edits: Edits): Edits | undefined {
  const made = Object.entries(edits).filter(([, part]) => Object.keys(part ?? {}).length > 0);
  return made.length > 0 ? Object.fromEntries(made) : undefined;
}

async function asEdits(
  network: EditedNetwork,
  origin: ProjectFile,
  open: Open,
): Promise<ProjectFile | undefined> {
  const { problem, rule, linkEdits } = network;
  const settings = await settingsOf(network, origin, open);
  const { problem: base, editOptions } = await buildProject(settings, { open });
  const usual = readQuantities({ ...pick(settings, [...supplies, "voltage"]), period: problem.period });
  const nodes = nodeEditsBetween(base, problem, settings.voltage).map((edit) => {
    // A new node need not state what the project gives it anyway.
    const node = edit.add ? problem.nodes.find(({ id }) => id === edit.id) : undefined;
    const isImplied = (name: (typeof supplies)[number]): boolean =>
      isAlike(node?.[name], edit.terminal || edit.gateway ? undefined : usual[name]);
    return omit(edit, node ? supplies.filter(isImplied) : []);
  });
  const links = rule ? linkEdits : linkEditsBetween(applyEdits(base, { nodes }, editOptions), problem);
  const edits = editsOf({ nodes, links, model: modelEditsBetween(base, problem) });
  return isSame(edits ? applyEdits(base, edits, editOptions) : base, problem)
    ? { ...settings, edits }
    : undefined;
}

/** The origin's settings, with those replaced in which the network differs from what they give. */
async function settingsOf(
  { problem, rule }: EditedNetwork,
  origin: ProjectFile,
  open: Open,
): Promise<ProjectFile> {
  const { problem: was, editOptions } = await buildProject(origin, { open });
  let settings: ProjectFile = omit(origin, ["edits"]);
  if (!isAlike(rule, editOptions.rule)) {
    const sameRadio = rule && "radio" in rule && isAlike(rule.radio, await radioOf(origin, open));
    settings = {
      ...omit(settings, [...radioFields, ...radiusFields, "links", "twoWay"]),
      ...omitUndefined(rule ?? {}),
      ...(sameRadio && { radio: origin.radio }),
    };
  }
  const differing = (["name", "goal", "commonRates", "period"] as const).filter(
    (name) => !isAlike(was[name], problem[name]),
  );
  settings = { ...omit(settings, differing), ...pick(problem, differing), format: PROJECT_FORMAT };
  for (const name of supplies) {
    const [before, now] = [was, problem].map((each) => [
      ...new Set(poweredNodes(each).map((node) => node[name])),
    ]);
    // A longer period alone gives more idle drain per sample.
    const scale = name === "idle" && was.period && problem.period ? problem.period / was.period : 1;
    if (
      now.length !== 1 ||
      isAlike(
        before.map((value) => value && scale * value),
        now,
      )
    )
      continue;
    settings = { ...settings, [name]: now[0] && energyText(problem, name, now[0], settings.voltage) };
  }
  // With prediction, another step would also change the fit, which the editor has not done.
  if ("step" in problem.model && !origin.predict && problem.model.step !== Reflect.get(was.model, "step"))
    settings = { ...settings, step: problem.model.step };
  const assumed = origin.assumed?.filter((name) =>
    isAlike(Reflect.get(origin, name), Reflect.get(settings, name)),
  );
  return { ...settings, assumed: assumed?.length ? assumed : undefined };
}
