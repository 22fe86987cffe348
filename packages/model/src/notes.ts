// The entry `@rateflow/model/notes`: what a package needs to report to its user, without the schemas and their library.
export { InputError } from "./input-error.ts";
export {
  collectNotes,
  info,
  type Note,
  type NoteListener,
  noteText,
  type Severity,
  storedNote,
  warning,
} from "./note.ts";
export {
  type OptionMention,
  type OptionValue,
  type OptionWording,
  option,
  type Phrase,
  phrase,
  phraseText,
} from "./phrase.ts";
export { listed, quote } from "./quote.ts";
export { misspeltOptionNotes } from "./spelling.ts";
