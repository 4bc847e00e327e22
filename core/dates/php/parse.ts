/**
 * Reads text as PHP's `DateTime::createFromFormat()` does.
 *
 * Mirrors `timelib_parse_from_format_with_map()`:
 * https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/parse_date.re
 */
import type { Token } from '../../patterns/dialect.ts'
import { php, type PhpLetter } from '../../patterns/php.ts'
import { BoundedCache } from '../../support/cache.ts'
import { describeValue } from '../../support/errors.ts'
import type { DateObserver } from '../observer.ts'
import { FIELD_READERS, FormatParser, literal, MODIFIERS, type Reader, type YearSpan } from './parse-fields.ts'
import { resolveTime, type Reading, type ReadingContext } from './time.ts'

export type { YearSpan }

/** One character of a pattern, with its backslash if it has one, and the function that reads for it. */
interface Step {
  source: string
  read: Reader
}

/** Once the text is used up, the rest of the pattern may have only these modifiers. */
const MODIFIERS_WITHOUT_TEXT = ['!', '|', '+', '*']

/**
 * The tokenizer joins literal text into one token, since that is how it prints. Parsing goes by single characters,
 * since `!` is a modifier and `\!` is not. The token's `value` has the characters without their backslashes, and its
 * `text` shows which were escaped.
 */
function stepsOf({ kind, text, value }: Token): Step[] {
  if (kind === 'field') return [{ source: text, read: FIELD_READERS[text as PhpLetter] ?? literal(text) }]
  const steps: Step[] = []
  let at = 0
  for (const character of value) {
    const isEscaped = text[at] === '\\'
    const source = isEscaped ? text.slice(at, at + 1 + character.length) : character
    steps.push({ source, read: MODIFIERS[source] ?? literal(character) })
    at += source.length
  }
  return steps
}

const compile = (pattern: string): Step[] => php.tokenize(pattern).flatMap(stepsOf)
const compiled = new BoundedCache<Step[]>(500)

interface FormatReading extends Reading {
  yearSpan?: YearSpan
  /** How much of the text was read. */
  used: number
}

export function parsePhp(
  pattern: string,
  text: string,
  context: ReadingContext,
  observer?: DateObserver,
): FormatReading {
  const visibleText = context.zones.quirks.nulEndsText ? text.split('\0')[0]! : text
  const parser: FormatParser = new FormatParser(visibleText, pattern, context, observer)
  const steps = compiled.get(pattern, compile)
  observer?.start({ dialect: 'php', pattern, text, tokens: steps.map(({ source }) => source) })
  for (let index = 0; index < steps.length; index++) {
    const { source, read } = steps[index]!
    observer?.startToken(index, parser.at)
    if (parser.done && !MODIFIERS_WITHOUT_TEXT.includes(source)) parser.fail(`it ends before ${describeValue(source)}`)
    read(parser)
  }
  observer?.endTokens(parser.at)
  if (!parser.done && !parser.allowsTrailing) parser.fail('there is text left over', parser.at, text.length)
  if (parser.resetsRest) parser.reset(parser.time)

  // One field of the time of day is enough to set the others to zero.
  const { time, yearSpan } = parser
  const hasTime = [time.hour, time.minute, time.second, time.micros].some((field) => field !== undefined)
  const found = hasTime ? { hour: 0, minute: 0, second: 0, micros: 0, ...time } : time
  const reading = resolveTime(found, context)
  observer?.finishPhp(reading)
  return { ...reading, yearSpan, used: parser.at }
}
