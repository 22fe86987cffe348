/** The files of `library/` by path, which the build embeds. */
declare module "#library" {
  export const library: Readonly<Record<string, string>>;
}
