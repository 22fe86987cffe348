import type { Plan } from "@rateflow/model";
import { type NodeRecord, namesOf, nodeRecords, samplesText } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { TextField } from "../controls.tsx";
import type { Editor } from "../project/editor.ts";

const MOST_ROWS = 100;

type Row = NodeRecord & { readonly name: string };

const COLUMNS = { name: "node", role: "role", rate: "bits", lifetime: "lasts" } as const;

type Column = keyof typeof COLUMNS;

/** A node with no figure goes last, whichever way the others run. */
function compare(a: Row[Column], b: Row[Column], direction: number): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return (
    direction *
    (typeof a === "string" ? a.localeCompare(String(b), undefined, { numeric: true }) : a - Number(b))
  );
}

/** Made only while open, as a large network's takes a while. */
export function NodeTable({
  editor: { project, reveal },
  plan,
}: {
  editor: Editor;
  plan?: Plan;
}): JSX.Element {
  const { problem } = project;
  const [open, setOpen] = useState(false);
  const [search, setSearch] = useState("");
  const [order, setOrder] = useState<{ by: Column; direction: 1 | -1 }>({ by: "name", direction: 1 });
  const all = useMemo(
    () =>
      open
        ? nodeRecords(problem, plan).map((record): Row => ({ ...record, name: namesOf(problem)(record.id) }))
        : [],
    [open, problem, plan],
  );
  const rows = all
    .filter(({ id, name, role }) =>
      `${id} ${name} ${role}`.toLowerCase().includes(search.trim().toLowerCase()),
    )
    .sort((a, b) => compare(a[order.by], b[order.by], order.direction));
  const heading = (by: Column): JSX.Element => (
    <th
      key={by}
      scope="col"
      aria-sort={by === order.by ? (order.direction > 0 ? "ascending" : "descending") : undefined}
    >
      <button
        type="button"
        class="plain"
        onClick={() => setOrder({ by, direction: by === order.by && order.direction > 0 ? -1 : 1 })}
      >
        {COLUMNS[by]}
        <span aria-hidden="true">{by === order.by && (order.direction > 0 ? " ▲" : " ▼")}</span>
      </button>
    </th>
  );
  return (
    <details class="card" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Table of nodes</summary>
      {open && (
        <div class="stack">
          <TextField label="Search the nodes" value={search} onChange={setSearch} />
          <table aria-label="Nodes and their figures">
            <thead>
              <tr>{(Object.keys(COLUMNS) as Column[]).map(heading)}</tr>
            </thead>
            <tbody>
              {rows.slice(0, MOST_ROWS).map(({ id, name, role, rate, lifetime }) => (
                <tr key={id}>
                  <th scope="row">
                    <button
                      type="button"
                      class="plain"
                      onClick={() => reveal({ node: problem.nodes.findIndex((node) => node.id === id) })}
                    >
                      {name}
                    </button>
                  </th>
                  <td>{role}</td>
                  <td>{rate?.toFixed(2)}</td>
                  <td>{lifetime && samplesText(problem, lifetime, 3)}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {rows.length > MOST_ROWS && (
            <p class="soft">And {rows.length - MOST_ROWS} more: search, or sort another way.</p>
          )}
        </div>
      )}
    </details>
  );
}
