/** Which file is what. */
export type Roles<File> = Readonly<Record<"nodes" | "readings" | "links" | "radio", readonly File[]>>;

const isLog = (name: string): boolean => /read|log|data|measure/i.test(name);

/**
 * Guesses the files' roles from their names and their first bytes, and else from their sizes: a log is the larger.
 * With `hasNodes`, only a file that is named like a list of nodes is taken for one.
 */
export function guessRoles<File extends { readonly name: string; readonly size: number }>(
  files: readonly File[],
  heads: readonly string[],
  hasNodes = false,
): Roles<File> {
  const own = ({ name }: File): string => name.slice(name.lastIndexOf("/") + 1);
  const radio = files.filter((_, at) => heads[at].includes("rateflow-radio/"));
  const links = files
    .filter((file) => /(?<![a-z])(link|edge)/i.test(own(file)) && !isLog(own(file)))
    .slice(0, 1);
  const rest = files.filter((file) => !radio.includes(file) && !links.includes(file));
  const bySize = rest.toSorted((a, b) => a.size - b.size);
  const hasPositions = (file: File): boolean =>
    /^.*\b(lat|latitude|northing|x\W+y)\b|FeatureCollection|<graphml/i.test(heads[files.indexOf(file)]);
  const nodes =
    bySize.find(hasPositions) ??
    bySize.find((file) => /node|station|site|mote|position|network/i.test(own(file)) && !isLog(own(file))) ??
    (hasNodes ? undefined : bySize.find((file) => !isLog(own(file))));
  return { nodes: nodes ? [nodes] : [], readings: rest.filter((file) => file !== nodes), links, radio };
}
