import { checkLimit, limits } from "@rateflow/model";
import { errorAt } from "@rateflow/tables";
import { SaxesParser } from "saxes";
import { checkGraphLimit } from "./limits.ts";

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  readonly place: string;
  text: string;
}

/**
 * Hands over each element with one of these names as it closes, with what it holds. Nothing else is kept, so a
 * large file never stands in memory as a tree.
 */
export function readXml(
  file: string,
  text: string,
  records: readonly string[],
  visit: (element: XmlElement, ancestors: readonly XmlElement[]) => void,
): void {
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  /** The elements that are held since the last record closed. */
  let held = 0;
  const addText = (content: string): void => {
    if (open.length > 0) open[open.length - 1].text += content;
  };
  parser.on("error", ({ message }) => {
    throw errorAt(
      { name: file },
      parser.line,
      `broken XML: ${message.replace(/^\d+:\d+: /, "")}`,
      "malformed-file",
    );
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    if (open.length > limits.jsonDepth) checkLimit("jsonDepth", open.length, file);
    open.push({
      name: tag.name.replace(/^.*:/, ""),
      attributes: tag.attributes as Record<string, string>,
      children: [],
      place: `${file}, line ${parser.line}`,
      text: "",
    });
  });
  parser.on("closetag", () => {
    const [element] = open.splice(-1);
    if (records.includes(element.name)) {
      visit(element, open);
      held = 0;
    }
    if (!open.some(({ name }) => records.includes(name))) return;
    checkGraphLimit("items in one node or edge", ++held, element.place);
    open[open.length - 1].children.push(element);
  });
  parser.write(text).close();
}

/** The first element of this name within another, at any depth. */
export function descendant(element: XmlElement | undefined, name: string): XmlElement | undefined {
  for (const child of element?.children ?? []) {
    const found = child.name === name ? child : descendant(child, name);
    if (found) return found;
  }
  return undefined;
}
