/** Milliseconds between updates of the status line. */
const REFRESH = 100;

let shownAt = 0;

/** Rewrites one line on standard error, if that is a terminal. */
export function showStatus(text: () => string): void {
  if (!process.stderr.isTTY || performance.now() - shownAt < REFRESH) return;
  shownAt = performance.now();
  process.stderr.write(`\r\x1b[K${text().slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function clearStatus(): void {
  if (shownAt > 0) process.stderr.write("\r\x1b[K");
  shownAt = 0;
}

/** A server's URL can end up in any message, for instance after a misspelt flag. */
export function withoutPasswords(message: string): string {
  return message
    .replace(/((?:redis|mqtt)s?:\/+).*@/gi, "$1***@")
    .replace(/([?&]password=)[^\s&']*/gi, "$1***");
}

/** One line on standard error. Control characters from a user's file must not act on the terminal. */
export function warn(message: string): void {
  clearStatus();
  process.stderr.write(`${withoutPasswords(message).replace(/\p{Cc}/gu, " ")}\n`);
}

/** Spells out the control characters that a terminal would act on. Tabs and line feeds are only layout. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\t\n]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Shows the share of a long task that is done. */
export function progressOf(task: string): (share: number) => void {
  return (share) => showStatus(() => `${task}: ${Math.floor(100 * share)}%`);
}
