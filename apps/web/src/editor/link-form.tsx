import { senderOf } from "@rateflow/project/edits";
import { namesOf } from "@rateflow/report/view";
import type { JSX } from "preact";
import { linkTitle } from "../canvas/facts.tsx";
import { Choice, NumberField, reasonAt } from "../controls.tsx";
import type { Fault } from "../options/fault.ts";
import { type Editor, removeSelected } from "../project/editor.ts";
import { setFigure } from "../project/geometry.ts";

export function LinkForm({
  editor,
  fault,
  link,
}: {
  editor: Editor;
  fault?: Fault;
  link: number;
}): JSX.Element {
  const { project, edit, select } = editor;
  const { problem, geometry } = project;
  const { from, to } = problem.links[link];
  const reverse = problem.links.findIndex((other) => other.from === to && other.to === from);
  const parallel = [...problem.links.keys()].filter(
    (at) => problem.links[at].from === from && problem.links[at].to === to,
  );
  const { sender, path, broadcast } = senderOf(problem, link);
  const { cost: costUnit, energy: energyUnit } = problem.units ?? {};
  const field = (
    name: Parameters<typeof setFigure>[2],
    label: string,
    placeholder: string,
    unit?: string,
  ): JSX.Element => {
    const isOwn = name === "receive" || name === "delivery";
    return (
      <NumberField
        label={unit ? `${label} (${unit})` : label}
        name={name}
        placeholder={placeholder}
        value={isOwn ? problem.links[link][name] : sender[name]}
        error={reasonAt(fault, `${isOwn ? `links[${link}]` : path}.${name}`)}
        onChange={(value) => edit((each) => setFigure(each, link, name, value), `${name} of link ${link}`)}
      />
    );
  };
  const variant = (at: number): readonly [string, string] => {
    const {
      sender: { mode = `link ${at}` },
      broadcast: shared = -1,
    } = senderOf(problem, at);
    const hearers = problem.broadcasts?.[shared]?.links.map((each) =>
      namesOf(problem)(problem.links[each].to),
    );
    return [String(at), hearers ? `${mode}, broadcast to ${hearers.join(", ")}` : mode];
  };
  const cable = costUnit === "J" && sender.cost === 0 && !sender.mode;
  return (
    <>
      <h2>Link {linkTitle(problem, link)}</h2>
      {parallel.length > 1 && (
        <Choice
          label="Which of them"
          value={String(link)}
          options={parallel.map(variant)}
          onChange={(at) => select({ link: Number(at) })}
        />
      )}
      {broadcast !== undefined && (
        <p class="soft">
          Its capacity, cost and energy to send are its broadcast's, and change for all hearers.
        </p>
      )}
      {cable && (
        <p class="soft">A link drawn by hand is a cable: it spends nothing until you give it figures.</p>
      )}
      {!geometry && sender.cost === undefined && (
        <p class="soft">No rule gives this link a cost, so a bit costs 1 until you set one.</p>
      )}
      <div class="fields">
        {field("cost", "Cost per bit", "1", costUnit)}
        {field("capacity", "Capacity", "unlimited")}
        {field("transmit", "Energy to send", "1", energyUnit)}
        {field("receive", "Energy to receive", "0", energyUnit)}
        {field("delivery", "Share that is heard", "1")}
      </div>
      <div class="row">
        <button type="button" onClick={() => removeSelected(editor)}>
          Remove link
        </button>
        {reverse >= 0 && (
          <button type="button" onClick={() => select({ link: reverse })}>
            Other direction
          </button>
        )}
      </div>
    </>
  );
}
