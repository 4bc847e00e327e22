/** Number patterns that print some examples. Each one is checked by printing it. */
import type { Server } from '../formatter/server.ts'
import { grouped, parseDigits, shifted, type Digits } from '../numbers/digits.ts'
import { affixesOf } from '../numbers/icu/affixes.ts'
import { compileNumber } from '../numbers/icu/print.ts'
import { NumberSettings, type NumberStyle, type SymbolName } from '../numbers/icu/settings.ts'
import { icuNumber } from '../patterns/icu-number.ts'
import { attempt } from '../support/errors.ts'
import { escapeRegExp, longestOf } from '../support/text.ts'
import { looksTheSame, MAX_SUGGESTIONS, plainSpaces, type Suggestion } from './suggestion.ts'

interface Parts {
  prefix: string
  /** The digits of the integer, group by group. */
  groups: string[]
  fraction: string
  exponent?: string
  suffix: string
}

const SAMPLE = -1_234_567.891
const MARKS = /[\u200e\u200f\u061c]/g

function partsOf(example: string, settings: NumberSettings, isMoney: boolean): Parts | undefined {
  const symbol = (name: SymbolName): string => plainSpaces(settings.symbol(name))
  const [decimal, group] = isMoney
    ? [symbol('MONETARY_SEPARATOR_SYMBOL'), symbol('MONETARY_GROUPING_SEPARATOR_SYMBOL')]
    : [symbol('DECIMAL_SEPARATOR_SYMBOL'), symbol('GROUPING_SEPARATOR_SYMBOL')]
  const digit = `[${settings.digits.join('')}]`
  const [point, mark, power, minus] = [decimal, group, symbol('EXPONENTIAL_SYMBOL'), symbol('MINUS_SIGN_SYMBOL')].map(
    escapeRegExp,
  )
  const shape = `^(\\P{Nd}*?)(${digit}+(?:${mark}${digit}+)*|(?=${point}${digit}))(?:${point}(${digit}+))?(?:${power}((?:${minus}|\\+)?${digit}+))?(\\P{Nd}*)$`
  const [, prefix, integer, fraction = '', exponent, suffix] = new RegExp(shape, 'u').exec(plainSpaces(example)) ?? []
  if (prefix === undefined) return undefined
  const latin = (text: string): string =>
    [...text.replace(symbol('MINUS_SIGN_SYMBOL'), '-')]
      .map((one) => (settings.digits.includes(one) ? settings.digits.indexOf(one) : one))
      .join('')
  return {
    prefix: example.slice(0, prefix.length),
    groups: integer!.split(group).map(latin),
    fraction: latin(fraction),
    exponent: exponent && latin(exponent),
    suffix: example.slice(example.length - suffix!.length),
  }
}

/** The digits of the pattern, the likeliest first. */
function bodiesOf(all: Parts[]): string[] {
  const lengths = all.map(({ fraction }) => fraction.length)
  const [least, most] = [Math.min(...lengths), Math.max(...lengths)]
  const fractions = most === 0 ? [''] : [`.${'0'.repeat(least).padEnd(most, '#')}`, `.${'#'.repeat(most)}`]
  const { groups, exponent } = all.reduce((a, b) => (b.groups.join().length > a.groups.join().length ? b : a))
  const padded = all.map((parts) => parts.groups.join('')).find((digits) => /^0\d|^$/.test(digits))
  const zeros = '0'.repeat(padded?.length ?? 1)
  if (exponent !== undefined) {
    const power = `E${exponent.startsWith('+') ? '+' : ''}${'0'.repeat(/^[+-]?0\d/.test(exponent) ? exponent.replace(/\D/, '').length : 1)}`
    return fractions.flatMap((fraction) =>
      ['0', '##0', '0'.repeat(groups[0]!.length)].map((integer) => integer + fraction + power),
    )
  }
  const [last = 3, before = last] = groups
    .slice(1)
    .reverse()
    .map(({ length }) => length)
  const width = before === last ? last + 1 : last + before + 1
  const withMarks = grouped(zeros.padStart(width, '#'), ',', last, before)
  // Under a thousand, an example does not show whether there is grouping.
  const integers =
    groups.length > 1
      ? [withMarks]
      : groups[0]!.length > 3 || padded !== undefined
        ? [zeros || '#']
        : [withMarks, zeros]
  return fractions.flatMap((fraction) => integers.map((integer) => integer + fraction))
}

/** The ways to write the text around the digits: with the locale's symbols as symbols, and as plain text. */
function affixWays(text: string, signs: [printed: string, symbol: string][]): string[] {
  const known = new Map(signs.filter(([printed]) => printed).reverse())
  const symbolic = text
    .split(new RegExp(`(${longestOf([...known.keys()])})`))
    .map((part, index) => (index % 2 ? known.get(part)! : icuNumber.quote(part)))
  // A word is quoted whole, which reads better and is safe from symbols that ICU may add.
  const words = (written: string): string => (written.includes("'") ? written : written.replace(/[A-Za-z]+/g, "'$&'"))
  return [...new Set([symbolic.map(words).join(''), words(icuNumber.quote(text))])]
}

export function inferNumbers(texts: string[], server: Server, shown?: number | Digits): Suggestion[] {
  const settingsOf = (source: NumberStyle | { pattern: string }): NumberSettings =>
    new NumberSettings(server.locale, source).setText({
      CURRENCY_CODE:
        typeof source === 'object' || source === 'currency' ? (server.config.currencyCode ?? undefined) : undefined,
    })
  const usual = settingsOf('currency')
  const minus = usual.symbol('MINUS_SIGN_SYMBOL')
  const signs = ['¤', '¤¤', '%', '‰', '+', '-'].map((symbol): [string, string] => [
    affixesOf(settingsOf({ pattern: `${symbol}0` }), false).prefix,
    symbol,
  ])
  const isNegative = ({ prefix, suffix }: Parts): boolean =>
    (prefix + suffix).includes(minus) || (prefix.includes('(') && suffix.includes(')'))

  const patternsOf = (all: Parts[]): string[] => {
    const [negative, positive] = [all.find(isNegative), all.find((parts) => !isNegative(parts))]
    const unsigned = (text: string): string => text.replace(minus, '').replace(/[()]/, '')
    const { prefix, suffix } = positive ?? { prefix: unsigned(negative!.prefix), suffix: unsigned(negative!.suffix) }
    const around = (before: string, after: string, body: string): string[] =>
      affixWays(before, signs).flatMap((start) => affixWays(after, signs).map((end) => start + body + end))
    return bodiesOf(all).flatMap((body) => {
      const own = around(prefix, suffix, body)
      const needsNegative = negative && (negative.prefix !== minus + prefix || negative.suffix !== suffix)
      return needsNegative
        ? own.flatMap((one) => around(negative.prefix, negative.suffix, body).map((other) => `${one};${other}`))
        : own
    })
  }
  const printsAll = (settings: NumberSettings, all: Parts[]): boolean =>
    all.every((parts, index) => {
      const written = parseDigits(
        `${isNegative(parts) ? '-' : ''}0${parts.groups.join('')}.${parts.fraction}0e${parts.exponent ?? 0}`,
      )
      const value = index === 0 && shown !== undefined ? shown : shifted(written, -settings.properties.shift)
      return looksTheSame(compileNumber(settings)(value).replace(MARKS, ''), texts[index]!.replace(MARKS, ''))
    })
  const styleOf = (all: Parts[]): Suggestion['style'] => {
    const decimals = all[0]!.fraction.length
    const tries = (['currency', 'percent', 'scientific', 'decimal'] as const).map(
      (name): [Suggestion['style'], NumberSettings] =>
        name === 'currency'
          ? [[name], settingsOf(name)]
          : [[name, decimals], settingsOf(name).setAttributes({ FRACTION_DIGITS: decimals })],
    )
    return server.intl ? tries.find(([, settings]) => printsAll(settings, all))?.[0] : undefined
  }

  const found = new Map<string, Suggestion>()
  for (const isMoney of [false, true]) {
    const all = texts.map((text) => partsOf(text, usual, isMoney))
    if (!all.every((parts) => parts !== undefined)) continue
    for (const pattern of patternsOf(all)) {
      const settings = attempt(() => settingsOf({ pattern }))
      if (!settings || found.has(pattern) || !printsAll(settings, all)) continue
      const style = found.size === 0 ? styleOf(all) : undefined
      found.set(pattern, { pattern, sample: compileNumber(settings)(SAMPLE), ...(style && { style }) })
    }
  }
  return [...found.values()].slice(0, MAX_SUGGESTIONS)
}
