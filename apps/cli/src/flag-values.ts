import { InvalidArgumentError } from "commander";

function numberWhere(holds: (value: number) => boolean, expected: string): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (!Number.isFinite(value) || !holds(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  };
}

export const positive = numberWhere((value) => value > 0, "a positive number");
export const amount = numberWhere((value) => value >= 0, "a number of at least 0");
export const signed = numberWhere(() => true, "a number");
export const share = numberWhere((value) => value > 0 && value < 1, "a number between 0 and 1");
export const whole = numberWhere(
  (value) => Number.isSafeInteger(value) && value >= 0,
  "a whole number of at least 0",
);
export const count = numberWhere(
  (value) => Number.isSafeInteger(value) && value >= 1,
  "a whole number of at least 1",
);

/** Adds one ROLE=NAME to those given before. */
export function roleAndName(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, role, name] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!role) throw new InvalidArgumentError("Expected ROLE=NAME, such as cost=3.");
  if (Object.hasOwn(earlier, role)) throw new InvalidArgumentError(`The role ${role} is given twice.`);
  return { ...earlier, [role]: name };
}

export function degrees(text: string): { latitude: number; longitude: number } {
  const parts = text.split(",");
  if (parts.length !== 2) throw new InvalidArgumentError("Expected LATITUDE,LONGITUDE, such as 46.2,7.3.");
  return { latitude: signed(parts[0]), longitude: signed(parts[1]) };
}
