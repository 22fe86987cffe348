/** Rounds to significant digits. More than five would lengthen a codebook, and save no bits. */
export const toDigits = (value: number, digits = 5): number => Number(value.toPrecision(digits)) + 0;
