/** Parses a message as PHP's `MessageFormatter` does, without the rewriting that Yii does first. */
import { argumentsOf, IcuParser, ParseError, type Argument, type IcuNode } from '../../../messages/icu-syntax.ts'
import { kindOf, type Kind } from '../../../messages/params.ts'
import { FormatlabError } from '../../../support/errors.ts'
import type { Span } from '../entry.ts'

export interface ParsedMessage {
  nodes: IcuNode[]
  /** Every placeholder, in every branch. */
  placeholders: Argument[]
  /** The parts that apostrophes have made plain text. */
  quotes: Span[]
}

/** PHP converts each param once, so it refuses a message that uses one as two kinds of value. */
function conflictIn(placeholders: Argument[]): ParseError | undefined {
  const kinds = new Map<string, Kind>()
  for (const { name, type, style, start } of placeholders) {
    const kind = kindOf(type, style)
    const earlier = kinds.get(name) ?? kind
    if (earlier !== kind) return new ParseError('conflict', `${name} is used as ${earlier} and as ${kind}`, start)
    kinds.set(name, kind)
  }
  return undefined
}

/** Gives the message, or the reason why it is refused. */
export function parseMessage(text: string): ParsedMessage | ParseError {
  const parser = new IcuParser(text)
  try {
    const nodes = parser.message()
    const placeholders = argumentsOf(nodes)
    const quotes = parser.quotes.map(([start, end]) => ({ start, end }))
    return conflictIn(placeholders) ?? { nodes, placeholders, quotes }
  } catch (error) {
    if (error instanceof ParseError) return error
    // A message that is nested past the limit is not judged.
    if (error instanceof FormatlabError) return { nodes: [], placeholders: [], quotes: [] }
    throw error
  }
}

/** The placeholders of a message. One that is refused has none. */
export function placeholdersOf(text: string): Argument[] {
  const message = parseMessage(text)
  return message instanceof ParseError ? [] : message.placeholders
}
