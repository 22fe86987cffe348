/** Text for XML, SVG or HTML, in an element or an attribute. What XML cannot hold becomes U+FFFD. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cs}\uFFFE\uFFFF]|(?![\x7F-\x9F])\p{Cc}/gu, "\uFFFD");
}
