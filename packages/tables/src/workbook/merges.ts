import type { InputFile } from "../file.ts";
import { checkCount, tableLimits } from "../limits.ts";
import { textOf } from "./xml.ts";

/** Rows and columns count from 1. */
interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)["']/g;

/** The number of the column in a reference such as "AB12". */
export function columnNumber(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + reference.charCodeAt(at) - 64;
  return column;
}

/** A sheet lists its merged ranges after its rows, so they take a pass of their own, which needs no parser. */
export async function mergedRanges(file: InputFile, chunks: AsyncIterable<Uint8Array>): Promise<Range[]> {
  const ranges: Range[] = [];
  let rest = "";
  const scan = (text: string): void => {
    if (!text.includes("mergeCell")) return;
    for (const [, left, top, right, bottom] of text.matchAll(MERGE))
      ranges.push({
        top: Number(top),
        left: columnNumber(left),
        bottom: Number(bottom),
        right: columnNumber(right),
      });
    checkCount(file, "merged ranges", ranges.length, tableLimits.mergedRanges);
  };
  for await (const chunk of textOf(file, chunks)) {
    const text = rest + chunk;
    const lastTag = Math.max(0, text.lastIndexOf("<"));
    scan(text.slice(0, lastTag));
    rest = text.slice(lastTag);
  }
  return ranges.sort((a, b) => a.top - b.top);
}

/**
 * Gives each cell of a merged range the value of its first, as a sheet shows it. Rows must come in order, and the
 * function returns how many cells it wrote.
 */
export function mergeFiller(ranges: readonly Range[]): (line: number, cells: string[]) => number {
  let next = 0;
  let open: { range: Range; value: string }[] = [];
  return (line, cells) => {
    open = open.length > 0 ? open.filter(({ range }) => range.bottom >= line) : open;
    for (; next < ranges.length && ranges[next].top <= line; next++) {
      const range = ranges[next];
      const value = range.top === line ? cells[range.left - 1] : undefined;
      // A title that is merged over the whole table would pass for its header.
      const isTitle = range.left === 1 && range.right > 1 && cells.length === 1;
      if (value && !isTitle) open.push({ range, value });
    }
    let written = 0;
    for (const { range, value } of open) {
      while (cells.length < range.right) cells.push("");
      cells.fill(value, range.left - 1, range.right);
      written += range.right - range.left + 1;
    }
    return written;
  };
}
