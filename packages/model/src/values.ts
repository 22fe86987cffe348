// The entry `@rateflow/model/values`: checks, reads and rounds the plain values from which a problem is made.
export { checkOptions, type OptionRule, refuseOptions } from "./check-options.ts";
export { type Dimension, type Quantity, readPositiveQuantity, readQuantity } from "./quantities.ts";
export { omitUndefined, roundDigits } from "./tidy.ts";
