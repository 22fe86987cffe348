import type { Goal, Problem } from "@rateflow/model";
import { changeModel, poweredNodes, sendersOf, setCapacities } from "@rateflow/project/edits";
import type { JSX } from "preact";
import { Check, Choice, LateField, NumberField, reasonAt, TextField } from "../controls.tsx";
import type { Fault } from "../options/fault.ts";
import { options } from "../options/table.ts";
import type { Editor } from "../project/editor.ts";
import { setPeriod, setSupply, supplyText, voltageOf } from "../project/network-edits.ts";
import { exampleText } from "./option-fields.tsx";
import { RuleFields } from "./rule.tsx";

const GOALS: readonly (readonly [Goal, string])[] = [
  ["min-cost", "Least cost"],
  ["max-lifetime", "Longest lifetime"],
];

const MODEL_FIELDS = {
  discrete: [],
  gaussian: ["step"],
  "gaussian-field": ["step", "variance", "decay"],
  ceo: ["distortion", "variance"],
} as const;

/** What holds for the whole problem. */
export function NetworkPanel({ editor, fault }: { editor: Editor; fault?: Fault }): JSX.Element {
  const { project, edit } = editor;
  const { problem } = project;
  const change = (make: (before: Problem) => Problem, key?: string): unknown =>
    edit((each) => ({ ...each, problem: make(each.problem) }), key);
  const model: Record<string, unknown> = { ...problem.model };
  const supply = (name: "battery" | "idle", label: string): JSX.Element => {
    const values = new Set(poweredNodes(problem).map((node) => node[name]));
    return (
      <LateField
        label={label}
        placeholder={values.size > 1 ? "mixed" : exampleText(options[name].placeholder)}
        value={values.size > 1 ? "" : supplyText(project, name, [...values][0])}
        onCommit={(text) => edit((each) => setSupply(each, name, text))}
      />
    );
  };
  const capacities = project.geometry
    ? undefined
    : new Set(sendersOf(problem).map(({ capacity }) => capacity));
  const unpriced =
    problem.units?.energy === "J" && sendersOf(problem).some(({ transmit }) => transmit === undefined);
  return (
    <details class="card" open>
      <summary>Radio, batteries and goal</summary>
      <div class="stack">
        <RuleFields editor={editor}>
          <div class="fields">
            {supply("battery", "Every battery")}
            {supply("idle", "Every idle drain")}
          </div>
        </RuleFields>
        <div class="fields">
          <TextField
            label="Project name"
            value={problem.name ?? ""}
            onChange={(name) => change((each) => ({ ...each, name: name || undefined }), "name")}
          />
          <Choice
            label="Goal"
            value={problem.goal ?? "min-cost"}
            options={GOALS}
            error={reasonAt(fault, "goal")}
            onChange={(goal) => change((each) => ({ ...each, goal }))}
          />
          {MODEL_FIELDS[problem.model.kind].map((name) => (
            <NumberField
              key={name}
              label={options[name].label}
              value={model[name] as number | undefined}
              error={reasonAt(fault, `model.${name}`, name === "step" ? "model" : "-")}
              onChange={(value) => change((each) => changeModel(each, { [name]: value }), name)}
            />
          ))}
          <LateField
            label={options.period.label}
            placeholder={exampleText(options.period.placeholder)}
            value={problem.period ? `${problem.period} s` : ""}
            onCommit={(text) => edit((each) => setPeriod(each, text))}
          />
          {capacities && (
            <NumberField
              label="Bits on every link"
              placeholder={capacities.size > 1 ? "mixed" : "unlimited"}
              value={capacities.size > 1 ? undefined : [...capacities][0]}
              error={capacities.size === 1 && fault?.path.endsWith(".capacity") ? fault.reason : undefined}
              onChange={(capacity) => change((each) => setCapacities(each, capacity), "capacities")}
            />
          )}
          {problem.terminals.length > 1 && (
            <Check
              label={options.commonRates.label}
              checked={problem.commonRates ?? false}
              onChange={(on) => change((each) => ({ ...each, commonRates: on || undefined }))}
            />
          )}
        </div>
        {problem.units?.energy === "J" && (
          <p class="soft">
            Charges and currents count at {String(voltageOf(project)).replace(/\s*V?$/, " V")}.
          </p>
        )}
        {unpriced && (
          <p class="error">
            Energies are in joules, and some links have none, so they spend 1 J a bit. Choose a radio, or give
            them an energy to send.
          </p>
        )}
      </div>
    </details>
  );
}
