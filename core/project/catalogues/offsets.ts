/**
 * Finds where a part of an entry's text stands in its file. The formats escape and wrap text in many ways, but they
 * leave placeholders as they are, so the part is simply searched for.
 */
import type { Span } from '../translators/entry.ts'
import type { Written } from './catalogue.ts'

function indexesOf(part: string, text: string): number[] {
  const indexes: number[] = []
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) indexes.push(at)
  return indexes
}

/** The span in the file for a span of the text. Where that cannot be told, it is the whole text's. */
export function spanInFile(fileText: string, written: Written, { start, end }: Span): Span {
  const raw = fileText.slice(written.start, written.end)
  const marked = written.text.slice(start, end)
  // A part that has an escape or a line break in it is found by its first character.
  for (const part of [marked, marked.slice(0, 1)].filter(Boolean)) {
    const inText = indexesOf(part, written.text)
    const inRaw = indexesOf(part, raw)
    if (inRaw.length !== inText.length) continue
    const offset = written.start + inRaw[inText.indexOf(start)]!
    return { start: offset, end: Math.min(offset + marked.length, written.end) }
  }
  return { start: written.start, end: written.end }
}
