import { checkLimit } from "@rateflow/model";
import { quote } from "@rateflow/model/notes";
import { errorAt, type IdMatcher } from "@rateflow/tables";

/** Numbers a log's sensors as they first come up. */
export class Sensors {
  /** The node of each sensor. */
  readonly nodes: number[] = [];
  /** Each sensor's id, as the log spells it. */
  readonly names: string[] = [];
  /** The names that the node list lacks. */
  readonly unknown: Set<string> = new Set();
  readonly #ids: IdMatcher;
  readonly #wanted: ReadonlySet<number> | undefined;
  readonly #numbers = new Map<string, number>();
  /** The file in which each sensor first came up. Another file may spell it otherwise. */
  readonly #files: string[] = [];

  constructor(ids: IdMatcher, wanted: ReadonlySet<number> | undefined) {
    this.#ids = ids;
    this.#wanted = wanted;
  }

  /** -1 for a sensor that is left out. */
  numberOf(name: string, file: { readonly name: string }, line: number): number {
    return this.#numbers.get(name) ?? this.#register(name, file, line);
  }

  #register(name: string, file: { readonly name: string }, line: number): number {
    if (name === "") throw errorAt(file, line, "the sensor is empty", "empty-id");
    const node = this.#ids.find(name, `${file.name}, line ${line}`);
    let sensor = node === undefined ? -1 : this.nodes.indexOf(node);
    const caseless = (text: string): string => text.normalize().toLowerCase();
    if (node === undefined) checkLimit("nodes", this.unknown.add(name).size, file.name);
    else if (this.#files[sensor] === file.name && caseless(this.names[sensor]) !== caseless(name))
      throw errorAt(
        file,
        line,
        `${quote(name)} and ${quote(this.names[sensor])} may be two sensors, but match one node`,
        "ambiguous-id",
      );
    else if (sensor < 0 && (this.#wanted?.has(node) ?? true)) {
      sensor = this.names.push(name) - 1;
      this.#files.push(file.name);
      checkLimit("sources", this.nodes.push(node), file.name);
    }
    this.#numbers.set(name, sensor);
    return sensor;
  }
}
