import { InputError, type SourceModel, serverOf } from "@rateflow/model";
import { degreesOf } from "@rateflow/model/geography";
import { changeModel, setSource } from "@rateflow/project/edits";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { linkTitle } from "../canvas/facts.tsx";
import { Check, Choice, LateField, NumberField, reasonAt, TextField } from "../controls.tsx";
import type { Fault } from "../options/fault.ts";
import { options } from "../options/table.ts";
import { type Editor, link, removeSelected } from "../project/editor.ts";
import { type Supply, setSupply, supplyText } from "../project/network-edits.ts";
import { changeNode, moveNode, setRole } from "../project/node-edits.ts";
import { NodeChoice } from "./node-choice.tsx";

/** What a new source observes, since no readings say. */
const newSource: Record<SourceModel["kind"], string> = {
  discrete: "A new source sees a fair bit of its own.",
  gaussian: "A new source is independent of the others, with their mean variance.",
  "gaussian-field": "A source sees the field where it stands.",
  ceo: "A new source has the others' mean noise.",
};

export function NodeForm({
  editor,
  fault,
  node,
}: {
  editor: Editor;
  fault?: Fault;
  node: number;
}): JSX.Element {
  const { project, edit, select } = editor;
  const { problem } = project;
  const { model } = problem;
  const own = problem.nodes[node];
  const { id } = own;
  const source = problem.sources.indexOf(id);
  const [other, setOther] = useState<number>();
  const [bothWays, setBothWays] = useState(true);
  const axis = (name: "x" | "y"): JSX.Element => (
    <NumberField
      label={name}
      value={own[name]}
      error={reasonAt(fault, `nodes[${node}].${name}`, name === "x" ? `nodes[${node}]` : "-")}
      onChange={(value) =>
        value !== undefined && edit((each) => moveNode(each, node, { [name]: value }), `${name} of ${id}`)
      }
    />
  );
  const server = serverOf(problem);
  const degrees = problem.geography?.origin && degreesOf(problem.geography, own);
  const angle = (name: "latitude" | "longitude", label: string, most: number): JSX.Element | undefined =>
    degrees && (
      <LateField
        label={label}
        value={String(Number(degrees[name].toFixed(6)))}
        onCommit={(text) =>
          edit((each) => {
            if (text === "" || !(Math.abs(Number(text)) <= most))
              throw new InputError("", `expected degrees from -${most} to ${most}`);
            return moveNode(each, node, { ...degrees, [name]: Number(text) });
          })
        }
      />
    );
  const supply = (name: Supply, placeholder: string): JSX.Element => (
    <LateField
      label={options[name].label}
      placeholder={placeholder}
      value={supplyText(project, name, own[name])}
      error={reasonAt(fault, `nodes[${node}].${name}`)}
      onCommit={(text) => edit((each) => setSupply(each, name, text, node))}
    />
  );
  // One entry for each direction, whatever its modes.
  const links = new Map<string, string>();
  problem.links.forEach(({ from, to }, at) => {
    if ((from === id || to === id) && to !== server?.id && !links.has(linkTitle(problem, at)))
      links.set(linkTitle(problem, at), String(at));
  });
  return (
    <>
      <div class="fields">
        <TextField
          label="Name"
          name="name"
          placeholder={id}
          value={own.label ?? ""}
          onChange={(label) =>
            edit((each) => changeNode(each, node, { label: label || undefined }), `name of ${id}`)
          }
        />
        {supply("battery", "mains")}
        <Check
          label="Source"
          checked={source >= 0}
          onChange={(on) => edit((each) => ({ ...each, problem: setSource(each.problem, id, on) }))}
        />
        <Check
          label="Terminal"
          checked={problem.terminals.includes(id)}
          onChange={(on) => edit((each) => setRole(each, id, "terminal", on))}
        />
        <Check
          label="Gateway"
          checked={server?.gateways.some((gateway) => gateway.id === id) ?? false}
          onChange={(on) => edit((each) => setRole(each, id, "gateway", on))}
        />
      </div>
      {source < 0 && <p class="soft">{newSource[model.kind]}</p>}
      <div class="fields">
        {angle("latitude", "Latitude", 90)}
        {angle("longitude", "Longitude", 180)}
        {!problem.geography?.greatCircles && [axis("x"), axis("y")]}
        {supply("idle", "0")}
        {supply("sense", "0")}
        {source >= 0 && model.kind === "ceo" && (
          <NumberField
            label="Noise variance"
            value={model.noise[source]}
            error={reasonAt(fault, `model.noise[${source}]`)}
            onChange={(value = 0) =>
              edit(
                (each) => ({
                  ...each,
                  problem: changeModel(each.problem, { noise: model.noise.with(source, value) }),
                }),
                `noise of ${id}`,
              )
            }
          />
        )}
        <Choice
          label="Its links"
          value=""
          options={[["", "Choose…"], ...[...links].map(([title, at]) => [at, title] as const)]}
          onChange={(chosen) => select({ link: Number(chosen) })}
        />
        <NodeChoice label="Link to" problem={problem} node={other} onChange={setOther} />
      </div>
      <div class="row">
        <button type="button" onClick={() => removeSelected(editor)}>
          Remove node
        </button>
        <button
          type="button"
          disabled={other === undefined || other === node}
          onClick={() => link(editor, node, other ?? node, bothWays)}
        >
          Add link
        </button>
        <Check label="Both ways" checked={bothWays} onChange={setBothWays} />
      </div>
    </>
  );
}
