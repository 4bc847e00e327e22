/** From display text back to a value. Yii 2.0 has nothing of the kind, so these rules are Formatlab's. */
import { isDateKind } from '../../dates/icu/styles.ts'
import { digitsOfNumber, plain } from '../../numbers/digits.ts'
import { oneWayError, type FormatRow } from '../formats.ts'
import { badValue, textArgument } from '../values.ts'
import { readDuration } from './durations.ts'
import type { Yii2Engine } from './engine.ts'
import { MARKUP_READERS } from './markup.ts'
import { numberCall, type NumberCall, type NumberKind } from './numbers.ts'
import type { Quantity } from './quantities.ts'

/** The formats of the `yii2` profile that go through a `NumberFormatter`, and so take its options. */
export const NUMBER_KINDS = ['integer', 'decimal', 'percent', 'scientific', 'currency']

/** The arguments of a number format, which stand in different places. */
export function callOf(kind: NumberKind, [first, second, third]: unknown[]): NumberCall {
  if (kind === 'integer') return numberCall(kind, undefined, first, second)
  return kind === 'currency'
    ? { ...numberCall(kind, undefined, second, third), code: textArgument(first, 'code') }
    : numberCall(kind, first, second, third)
}

export function readBoolean(text: string, words: [no: string, yes: string]): boolean {
  const index = words.findIndex((word) => word.trim().toLowerCase() === text.trim().toLowerCase())
  if (index < 0) throw badValue(text, `is neither "${words[0]}" nor "${words[1]}"`)
  return index === 1
}

export function unformatYii2(engine: Yii2Engine, text: string, row: FormatRow, args: unknown[]): string | boolean {
  const { name } = row
  if (row.oneWay) throw oneWayError(row)
  if (isDateKind(name)) return engine.dates.unformat(name, text, args[0])
  if (NUMBER_KINDS.includes(name)) return engine.numbers.unformat(text, callOf(name as NumberKind, args))
  if (row.takes === 'text') return MARKUP_READERS[name]!(text)
  if (name === 'boolean') return readBoolean(text, engine.booleanFormat)
  if (name === 'duration')
    return readDuration(
      text,
      textArgument(args[0], 'separator') ?? ', ',
      textArgument(args[1], 'negativeSign') ?? '-',
      engine.words,
    )
  if (name === 'timestamp') {
    if (!/^\s*-?\d+\s*$/.test(text)) throw badValue(text, 'is not a timestamp')
    return String(engine.dates.read(text).instant.seconds)
  }
  if (name === 'spellout' || name === 'ordinal') {
    const value = engine.numbers.speller(name).read(text)
    if (value === undefined)
      throw badValue(
        text,
        `is not ${name === 'ordinal' ? 'an ordinal' : 'a spelled'} number in ${engine.server.locale.name}`,
      )
    return plain(digitsOfNumber(value))
  }
  return engine.quantities.unformat(name.replace('short', '').toLowerCase() as Quantity, text, callOf('decimal', args))
}
