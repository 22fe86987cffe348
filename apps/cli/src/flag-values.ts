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
