/** Reads printed text back to a value. Yii 2.0 has nothing of the kind, so these rules are Formatlab's own. */
import { isDateKind } from '../../dates/icu/styles.ts'
import { digitsOfNumber, digitsToText } from '../../numbers/digits.ts'
import { oneWayError, type FormatRow } from '../formats.ts'
import { badValue, textArgument } from '../values.ts'
import { durationStyle, readDuration } from './durations.ts'
import type { Yii2Engine } from './engine.ts'
import { MARKUP_READERS } from './markup.ts'
import { numberCall, type NumberCall, type NumberKind } from './numbers.ts'
import type { Quantity } from './quantities.ts'

/** The formats of the `yii2` profile that go through a `NumberFormatter`, and so take its options. */
export const NUMBER_KINDS = ['integer', 'decimal', 'percent', 'scientific', 'currency']

/** Checks the arguments of a number format. The two sets of options come last, after the decimals or the currency. */
export function callOf(kind: NumberKind, [first, second, third]: unknown[]): NumberCall {
  if (kind === 'integer') return numberCall(kind, undefined, first, second)
  if (kind === 'currency') return { ...numberCall(kind, undefined, second, third), code: textArgument(first, 'code') }
  return numberCall(kind, first, second, third)
}

export function readBoolean(text: string, [no, yes]: [no: string, yes: string]): boolean {
  const isWord = (word: string): boolean => word.trim().toLowerCase() === text.trim().toLowerCase()
  if (isWord(no)) return false
  if (isWord(yes)) return true
  throw badValue(text, `is neither "${no}" nor "${yes}"`)
}

function readTimestamp({ dates }: Yii2Engine, text: string): string {
  if (!/^\s*-?\d+\s*$/.test(text)) throw badValue(text, 'is not a timestamp')
  return String(dates.read(text).instant.seconds)
}

function readSpelled({ numbers, server }: Yii2Engine, text: string, kind: 'spellout' | 'ordinal'): string {
  const value = numbers.speller(kind).read(text)
  if (value !== undefined) return digitsToText(digitsOfNumber(value))
  const what = kind === 'ordinal' ? 'an ordinal number' : 'a spelled number'
  throw badValue(text, `is not ${what} in ${server.locale.name}`)
}

export function unformatYii2(engine: Yii2Engine, text: string, row: FormatRow, args: unknown[]): string | boolean {
  const { name } = row
  if (row.oneWay) throw oneWayError(row)
  if (isDateKind(name)) return engine.dates.unformat(name, text, args[0])
  if (NUMBER_KINDS.includes(name)) return engine.numbers.unformat(text, callOf(name as NumberKind, args))
  if (row.takes === 'text') return MARKUP_READERS[name]!(text)
  if (name === 'boolean') return readBoolean(text, engine.booleanFormat)
  if (name === 'duration') return readDuration(text, durationStyle(args[0], args[1]), engine.words)
  if (name === 'timestamp') return readTimestamp(engine, text)
  if (name === 'spellout' || name === 'ordinal') return readSpelled(engine, text, name)
  // What is left is a quantity, such as `size` or `shortSize`.
  const quantity = name.replace('short', '').toLowerCase() as Quantity
  return engine.quantities.unformat(quantity, text, callOf('decimal', args))
}
