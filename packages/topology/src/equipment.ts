import { InputError, type OptionMention, option, phrase, quote } from "@rateflow/model/notes";
import {
  type Dimension,
  type OptionRule,
  type Quantity,
  readPositiveQuantity,
  readQuantity,
  refuseOptions,
  roundDigits,
} from "@rateflow/model/values";
import { parseRadio, type Radio, radios } from "@rateflow/radio";

/** What importing and generating share. Text is a number with a unit, such as `"30s"`. */
export interface EquipmentOptions {
  /** A preset's name, or a radio. Positions are then metres, links follow from it, and the cost is energy. */
  readonly radio?: string | Radio;
  /** The time between samples. A bare number is seconds. */
  readonly period?: number | string;
  /** Of the supply. It turns charges and currents, the radio's too, into energy. */
  readonly voltage?: number | string;
  /** What a node spends whatever it sends: a power, a current, or an energy per sample, as a bare number is. */
  readonly idle?: number | string;
  /** The path loss exponent, instead of the radio's. */
  readonly pathLoss?: number;
  /** Bytes of data in a frame, where that is fewer than the radio allows. */
  readonly payload?: number;
  /** Adds the radio's broadcasts beside its links. */
  readonly broadcast?: boolean;
  /** The share of the time in which a node may send, such as `0.01` or `"1%"`. */
  readonly dutyCycle?: number | string;
  /** Gives each source one rate for all terminals. */
  readonly commonRates?: boolean;
}

/** The values that the `EquipmentOptions` allow, for `checkOptions`. */
export const equipmentRules: Record<keyof EquipmentOptions, OptionRule> = {
  radio: "elsewhere",
  period: "elsewhere",
  voltage: "elsewhere",
  idle: "elsewhere",
  pathLoss: "positive",
  payload: "count",
  broadcast: [true, false],
  dutyCycle: "elsewhere",
  commonRates: [true, false],
};

type Energies = Partial<Record<"battery" | "transmit" | "receive" | "sense", number | string>>;

/** The options as plain numbers: seconds, volts, and joules where a unit was given. */
export interface Equipment extends Readonly<Partial<Record<keyof Energies | "idle", number>>> {
  readonly radio?: Radio;
  readonly period?: number;
  readonly voltage?: number;
  readonly dutyCycle?: number;
  /** Whether a radio or a unit says what energies are counted in. */
  readonly inJoules: boolean;
}

/** Reads the options' units and the radio, and checks them together. */
export function equipmentOf(options: EquipmentOptions & Energies): Equipment {
  const optional = (name: keyof typeof options, dimension: Dimension): number | undefined =>
    options[name] === undefined
      ? undefined
      : readPositiveQuantity(options[name], option(name), dimension).value;
  if (options.radio === undefined) {
    const reason = phrase`needs ${option("radio")}`;
    refuseOptions(options, { pathLoss: reason, payload: reason, broadcast: reason, dutyCycle: reason });
  }
  const period = optional("period", "time");
  const voltage = optional("voltage", "voltage");
  const dutyCycle = optional("dutyCycle", "share");
  if (dutyCycle !== undefined && dutyCycle > 1)
    throw new InputError(option("dutyCycle"), `must be at most 1, or 100%, found ${options.dutyCycle}`);
  if (dutyCycle !== undefined && period === undefined)
    throw new InputError(option("dutyCycle"), phrase`needs ${option("period")}`);

  let inJoules = options.radio !== undefined;
  const energy = (name: keyof Energies | "idle", ...others: Dimension[]): number | undefined => {
    if (options[name] === undefined) return undefined;
    const allowed: Dimension[] = [...others, "energy"];
    const quantity =
      name === "battery"
        ? readPositiveQuantity(options[name], option(name), ...allowed)
        : readQuantity(options[name], option(name), allowed);
    inJoules ||= quantity.dimension !== undefined;
    return joulesOf(quantity, option(name), { voltage, period });
  };
  return {
    radio: radioOf(options, voltage),
    period,
    voltage,
    dutyCycle,
    battery: energy("battery", "charge"),
    idle: energy("idle", "power", "current"),
    transmit: energy("transmit"),
    receive: energy("receive"),
    sense: energy("sense"),
    inJoules,
  };
}

/** A power or a current is taken over one period. */
export function joulesOf(
  { value, dimension }: Quantity,
  place: string | OptionMention,
  supply: Pick<Equipment, "voltage" | "period">,
): number {
  const factor = (name: keyof typeof supply, ...of: Dimension[]): number => {
    const known = dimension && of.includes(dimension) ? supply[name] : 1;
    if (known === undefined)
      throw new InputError(place, phrase`a ${String(dimension)} needs ${option(name)}`);
    return known;
  };
  return dimension
    ? roundDigits(value * factor("voltage", "charge", "current") * factor("period", "power", "current"))
    : value;
}

function radioOf(
  { radio, pathLoss, payload }: EquipmentOptions,
  voltage: number | undefined,
): Radio | undefined {
  if (radio === undefined) return undefined;
  const preset = Object.entries(radios).find(
    ([name]) => typeof radio === "string" && name === radio.toLowerCase(),
  );
  if (typeof radio === "string" && !preset)
    throw new InputError(
      option("radio"),
      `${quote(radio)} is no preset; they are ${Object.keys(radios).join(", ")}`,
    );
  let chosen = preset?.[1] ?? checked("radio", radio);
  if (voltage !== undefined) chosen = checked("voltage", { ...chosen, voltage });
  if (pathLoss !== undefined)
    chosen = checked("pathLoss", { ...chosen, pathLoss: { ...chosen.pathLoss, exponent: pathLoss } });
  if (payload === undefined) return chosen;
  if (payload > chosen.frame.payloadBytes)
    throw new InputError(
      option("payload"),
      `this radio's frame holds at most ${chosen.frame.payloadBytes} bytes`,
    );
  return { ...chosen, frame: { ...chosen.frame, payloadBytes: payload } };
}

function checked(name: string, radio: unknown): Radio {
  try {
    return parseRadio(radio);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(option(name), name === "radio" ? error.message : error.reason);
  }
}

type Figures = "period" | "battery" | "idle" | "sense";

/** Quantities as an import reads them, such as `"2500mAh"`, in seconds and joules. `idle` comes back per sample. */
export function readQuantities(
  given: Pick<EquipmentOptions, "voltage"> & Readonly<Partial<Record<Figures, number | string>>>,
): Readonly<Partial<Record<Figures, number>>> & { readonly inJoules: boolean } {
  const { period, battery, idle, sense, inJoules } = equipmentOf(given);
  return { period, battery, idle, sense, inJoules };
}
