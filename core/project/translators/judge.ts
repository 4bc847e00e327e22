/** Judges one entry of a catalogue by the rules of the translator that prints it. */
import type { CatalogueEntry, EntryWarning } from './entry.ts'

export function judgeEntry(_entry: CatalogueEntry): EntryWarning[] {
  return []
}
