// The floor: the work left if the optimal rates were known. One cold HiGHS solve, with default options,
// of the plain flow LP with those rates fixed, and one plain-JavaScript Cholesky factorisation.
import { fieldCovariance } from "@rateflow/polymatroid";

/** Prepares the floor of a solved problem. Only the returned function is timed; it gives the LP's optimum. */
export function prepareFloor(highs, problem, plan) {
  const program = plainFlowProgram(problem, plan);
  const covariance = covarianceOf(problem);
  return () => {
    if (covariance) plainCholesky(covariance);
    return highs.withModel((model) => {
      model.options.set("output_flag", false);
      model.passModel(program.data);
      model.run();
      return model.getObjectiveValue() * program.objectiveUnit;
    });
  };
}

/** A flow per link and terminal. With several terminals, also a rate per link that bounds its flows. */
function plainFlowProgram({ nodes, links, terminals, goal }, plan) {
  const lifetime = goal === "max-lifetime";
  const columns = [];
  const rows = [];
  const column = (cost, upper = Infinity) => columns.push({ cost, upper }) - 1;
  const rate = links.map(({ cost = 1, capacity }) => column(lifetime ? 0 : cost, capacity));
  const encoded = new Map();
  for (const { terminal, rates } of plan.terminals) {
    const flow = terminals.length === 1 ? rate : links.map(({ capacity }) => column(0, capacity));
    const balance = new Map(nodes.map(({ id }) => [id, { lower: 0, upper: 0, entries: [] }]));
    for (const { source, rate: bits } of rates) {
      Object.assign(balance.get(source), { lower: bits, upper: bits });
      encoded.set(source, Math.max(bits, encoded.get(source) ?? 0));
    }
    links.forEach(({ from, to }, e) => {
      if (from === to) return;
      balance.get(from).entries.push([flow[e], 1]);
      balance.get(to).entries.push([flow[e], -1]);
      if (flow !== rate)
        rows.push({
          lower: -Infinity,
          upper: 0,
          entries: [
            [flow[e], 1],
            [rate[e], -1],
          ],
        });
    });
    balance.delete(terminal);
    for (const row of balance.values()) rows.push(row);
  }
  // Γ is counted in units of the optimum, as it would otherwise fall under the solver's tolerances.
  const objectiveUnit = lifetime ? plan.objective || 1 : 1;
  if (lifetime) {
    const drain = column(1);
    const energy = new Map();
    for (const { id, battery, sense = 0 } of nodes) {
      if (battery === undefined) continue;
      energy.set(id, {
        lower: -Infinity,
        upper: -sense * (encoded.get(id) ?? 0),
        entries: [[drain, -battery * objectiveUnit]],
      });
    }
    links.forEach(({ from, to, transmit = 1, receive = 0 }, e) => {
      if (from === to) return;
      energy.get(from)?.entries.push([rate[e], transmit]);
      energy.get(to)?.entries.push([rate[e], receive]);
    });
    for (const row of energy.values()) rows.push(row);
  }
  const starts = new Int32Array(rows.length + 1);
  for (const [i, { entries }] of rows.entries()) starts[i + 1] = starts[i] + entries.length;
  const entries = rows.flatMap((row) => row.entries);
  const size = { numCols: columns.length, numRows: rows.length };
  const data = {
    ...size,
    colCost: Float64Array.from(columns, ({ cost }) => cost),
    colLower: new Float64Array(columns.length),
    colUpper: Float64Array.from(columns, ({ upper }) => upper),
    rowLower: Float64Array.from(rows, ({ lower }) => lower),
    rowUpper: Float64Array.from(rows, ({ upper }) => upper),
    matrix: {
      format: "csr",
      ...size,
      starts,
      indices: Int32Array.from(entries, ([j]) => j),
      values: Float64Array.from(entries, ([, value]) => value),
    },
  };
  return { data, objectiveUnit };
}

function covarianceOf({ model, nodes, sources }) {
  if (model.kind === "gaussian") return model.covariance.map((row) => Float64Array.from(row));
  if (model.kind !== "gaussian-field") return undefined;
  const byId = new Map(nodes.map((node) => [node.id, node]));
  return fieldCovariance(
    sources.map((id) => byId.get(id).x),
    sources.map((id) => byId.get(id).y),
    model,
  );
}

export function plainCholesky(matrix) {
  const factor = matrix.map((row) => new Float64Array(row.length));
  for (let i = 0; i < factor.length; i++) {
    const row = factor[i];
    for (let j = 0; j <= i; j++) {
      const other = factor[j];
      let rest = matrix[i][j];
      for (let k = 0; k < j; k++) rest -= row[k] * other[k];
      row[j] = i === j ? Math.sqrt(rest) : rest / other[j];
    }
  }
  return factor;
}
