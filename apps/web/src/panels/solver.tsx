import { type Method, methods } from "@rateflow/planner";
import type { JSX } from "preact";
import { Choice, NumberField, reasonAt } from "../controls.tsx";
import type { Fault } from "../options/fault.ts";
import type { BackendName, SolverSettings } from "../solver/messages.ts";

const backends: [BackendName, string][] = [
  ["highs", "HiGHS"],
  ["js", "Pure JavaScript"],
];
if (import.meta.env.WITH_GLPK) backends.push(["glpk", "GLPK (GPL-3.0)"]);

export function SolverPanel({
  settings,
  fault,
  onChange,
}: {
  settings: SolverSettings;
  fault?: Fault;
  onChange(settings: SolverSettings): void;
}): JSX.Element {
  const options: [Method | "", string][] = [
    ["", "The fastest"],
    ...methods.map((method): [Method, string] => [method, method]),
  ];
  return (
    <details class="card">
      <summary>Solver</summary>
      <Choice
        label="Method"
        value={settings.method ?? ""}
        options={options}
        error={reasonAt(fault, "method")}
        onChange={(method) => onChange({ ...settings, method: method || undefined })}
      />
      <div class="row">
        <Choice
          label="Backend"
          value={settings.backend}
          options={backends}
          onChange={(backend) => onChange({ ...settings, backend })}
        />
        <NumberField
          label="Gap to prove"
          placeholder="1e-6"
          value={settings.tolerance}
          error={reasonAt(fault, "tolerance")}
          onChange={(tolerance) => onChange({ ...settings, tolerance })}
        />
      </div>
    </details>
  );
}
