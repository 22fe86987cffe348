export { decode as readText } from "./decode.ts";
export { errorAt, type InputFile, type TextOptions } from "./file.ts";
export { isBinaryTable } from "./formats.ts";
export { IdMatcher } from "./ids.ts";
export { isGap, looksNumeric, type NumberReader } from "./numbers.ts";
export type { Row } from "./records.ts";
export {
  firstDataRow,
  fits,
  headingOf,
  misfitError,
  openTable,
  type Table,
  type TableOptions,
  widthOf,
} from "./table.ts";
