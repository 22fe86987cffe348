export { decode as readText } from "./decode.ts";
export { errorAt, type InputFile, type TableOptions, type TextOptions } from "./file.ts";
export { isBinaryTable } from "./formats.ts";
export { headingOf, joinHeader, looksLikeUnits } from "./header.ts";
export { IdMatcher } from "./ids.ts";
export { isGap, looksNumeric, type NumberReader } from "./numbers.ts";
export { type Row, widthOf } from "./records.ts";
export { type Section, sectionsOf } from "./sections.ts";
export { firstDataRow, fits, misfitError, openTable, type Table } from "./table.ts";
