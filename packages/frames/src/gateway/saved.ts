import type { Span } from "../wire/header.ts";
import type { Range } from "./coverage.ts";
import { type Pending, SourceState } from "./source-state.ts";
import type { SteeringMemory } from "./steering.ts";

export interface Counts {
  lastHeard?: number;
  readings: number;
  frames: number;
  requests: number;
  /** Both fade by a 64th with each new frame. */
  recentBytes: number;
  recentSamples: number;
}

/** JSON has no `NaN`, so a gap is `null`. */
type SavedValues = readonly (number | null)[];

interface SavedPending extends Span {
  readonly outline: SavedValues;
  readonly checksum: number;
  readonly syndrome: readonly number[];
  readonly topUp?: readonly number[];
  readonly hopeless: boolean;
  readonly failedBits: number;
  readonly firstSeen: readonly (readonly [number, SavedValues])[];
}

interface SavedState {
  readonly covered: readonly Range[];
  readonly pending: readonly SavedPending[];
  readonly history: readonly (readonly [start: number, SavedValues])[];
  readonly newest: number | null;
  readonly oldestHeld: number | null;
  readonly givenUp: number;
}

/** What `Gateway.save` gives. Store it whole, and hand it back unchanged. */
export interface SavedGateway {
  readonly key: number;
  readonly loss: { readonly share: number; readonly frames: number };
  readonly sources: readonly {
    readonly state: SavedState;
    readonly steering: SteeringMemory;
    readonly counts: Counts;
  }[];
}

const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);
const saveValues = (values: Float64Array): SavedValues => Array.from(values, finiteOrNull);
const restoreValues = (values: SavedValues): Float64Array =>
  Float64Array.from(values, (value) => value ?? Number.NaN);
const copyRanges = (ranges: readonly Range[]): Range[] => ranges.map(([from, to]) => [from, to]);

export function copyOf(memory: SteeringMemory): SteeringMemory {
  return { ...memory, outliers: [...memory.outliers], asked: [...memory.asked] };
}

function savePending({ frame, topUp, hopeless, failedBits, firstSeen }: Pending): SavedPending {
  const { start, count, idle, checksum } = frame;
  return {
    start,
    count,
    idle,
    checksum,
    outline: saveValues(frame.outline),
    syndrome: [...frame.syndrome],
    ...(topUp && { topUp: [...topUp] }),
    hopeless,
    failedBits,
    firstSeen: [...firstSeen].map(([place, values]) => [place, saveValues(values)]),
  };
}

function restorePending({
  outline,
  syndrome,
  topUp,
  hopeless,
  failedBits,
  firstSeen,
  ...header
}: SavedPending): Pending {
  return {
    frame: {
      kind: "binned",
      ...header,
      outline: restoreValues(outline),
      syndrome: Uint8Array.from(syndrome),
    },
    ...(topUp && { topUp: Uint8Array.from(topUp) }),
    hopeless,
    failedBits,
    firstSeen: new Map(firstSeen.map(([place, values]) => [place, restoreValues(values)])),
  };
}

export function saveState(state: SourceState): SavedState {
  return {
    covered: copyRanges(state.covered),
    pending: state.pending.map(savePending),
    history: state.history.map(({ start, values }) => [start, saveValues(values)]),
    newest: finiteOrNull(state.newest),
    oldestHeld: finiteOrNull(state.oldestHeld),
    givenUp: state.givenUp,
  };
}

export function restoreState(saved: SavedState): SourceState {
  const state = new SourceState();
  state.covered = copyRanges(saved.covered);
  state.pending = saved.pending.map(restorePending);
  state.history = saved.history.map(([start, values]) => ({ start, values: restoreValues(values) }));
  state.newest = saved.newest ?? -Infinity;
  state.oldestHeld = saved.oldestHeld ?? -Infinity;
  state.givenUp = saved.givenUp;
  return state;
}
