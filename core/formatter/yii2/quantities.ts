/**
 * Sizes, lengths and weights: a number in the largest unit that it reaches, and that unit's words. This follows
 * `formatUnit()` and `formatNumber()` in https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/Formatter.php
 */
import { attempt, FormatlabError } from '../../support/errors.ts'
import { fill } from '../../support/text.ts'
import type { Yii2Config } from '../../config/types.ts'
import { pluralForm, type PluralForms } from '../../locales/plurals.ts'
import { digitsToText } from '../../numbers/digits.ts'
import { divided, multiplied } from '../../numbers/exact.ts'
import { phpRound } from '../../numbers/php/number.ts'
import type { Server } from '../server.ts'
import { badValue } from '../values.ts'
import { needsIntl, numericValue, type NumberCall, type Yii2Numbers } from './numbers.ts'
import { pluralDigits, type Words } from './words.ts'

export type Quantity = 'size' | 'length' | 'weight'
/** Whether a unit is written as its symbol or as its name. */
export type Width = 'short' | 'long'

/**
 * `units` has the size of each unit in terms of the smallest. `inputUnit` is the size of the unit that values are given
 * in: metres, kilograms, feet or pounds.
 */
const MEASURES = {
  metric: {
    length: { inputUnit: 1000, units: { millimeter: 1, centimeter: 10, meter: 1000, kilometer: 1e6 } },
    weight: { inputUnit: 1000, units: { gram: 1, kilogram: 1000, ton: 1e6 } },
  },
  imperial: {
    length: { inputUnit: 12, units: { inch: 1, foot: 12, yard: 36, chain: 792, furlong: 7920, mile: 63_360 } },
    weight: {
      inputUnit: 7000,
      units: {
        grain: 1,
        drachm: 27.34375,
        ounce: 437.5,
        pound: 7000,
        stone: 98_000,
        quarter: 196_000,
        hundredweight: 784_000,
        ton: 15_680_000,
      },
    },
  },
}

/** The powers of the base from bytes to petabytes. */
const SIZE_POWERS = [0, 1, 2, 3, 4, 5]

/** Between them, these counts bring out every plural form of every language. */
export const SAMPLE_COUNTS = [1, 0, 2, 3, 5, 11, 21, 100, 1e6, 1.5]

/** Reading tries each unit in turn, so text that is too long to be a number with a unit is refused at once. */
const MAX_READ_LENGTH = 5000

/** The units of one quantity, smallest first. */
interface Scale {
  /** The size of the unit that values are given in. */
  inputUnit: number
  /** The size of each unit. The first is 1. */
  sizes: number[]
  /** Joins a printed number to the unit at an index, in the plural form that suits `count`. */
  withUnit: (index: number, count: number, printed: string) => string
}

/** A number in the unit at `index` of its scale. */
interface Scaled {
  number: number
  index: number
}

function inLargestUnit(number: number, sizes: number[]): Scaled {
  const reached = sizes.findLastIndex((size) => Math.abs(number) >= size)
  const index = Math.max(0, reached)
  return { number: number / sizes[index]!, index }
}

/** Yii divides bytes step by step, which can differ in the last bit from dividing once. */
function inLargestByteUnit(bytes: number, sizes: number[]): Scaled {
  const base = sizes[1]!
  let number = bytes
  let index = 0
  while (index < sizes.length - 1 && Math.abs(number) >= base) {
    number /= base
    index++
  }
  return { number, index }
}

/** Every text that may stand before or after a number in one unit. */
function wordsOfUnit({ withUnit }: Scale, index: number): string[] {
  const placeholder = '\0'
  const phrases = SAMPLE_COUNTS.flatMap((count) => attempt(() => withUnit(index, count, placeholder)) ?? [])
  return [...new Set(phrases.flatMap((phrase) => phrase.split(placeholder)))]
}

export class Quantities {
  constructor(
    private readonly server: Server,
    private readonly config: Yii2Config,
    private readonly numbers: Yii2Numbers,
    private readonly words: Words,
  ) {}

  private byteScale(width: Width): Scale {
    const base = this.config.sizeFormatBase ?? 1024
    return {
      inputUnit: 1,
      sizes: SIZE_POWERS.map((power) => base ** power),
      withUnit: (power, count, printed) =>
        this.words.size({ power, isBinary: base === 1024, isShort: width === 'short' }, count, printed),
    }
  }

  private scale(quantity: Quantity, width: Width): Scale {
    if (quantity === 'size') return this.byteScale(width)
    if (!this.server.intl) throw needsIntl(`${quantity}s`)
    const { locale } = this.server
    const { inputUnit, units } = MEASURES[this.config.systemOfUnits ?? 'metric'][quantity]
    const withUnit = (index: number, count: number, printed: string): string => {
      const unit = Object.keys(units)[index]!
      const forms = locale.get<PluralForms>('measures', width === 'short' ? `${unit}.short` : unit)
      if (!forms?.other) {
        throw new FormatlabError(
          'unsupported',
          `Yii finds no words for the ${unit} in ICU ${locale.release}'s data for ${locale.name}`,
        )
      }
      return fill(pluralForm(locale, forms, pluralDigits(count)), printed)
    }
    return { inputUnit, sizes: Object.values(units), withUnit }
  }

  print(quantity: Quantity, width: Width, value: unknown, call: NumberCall): string {
    const { intl, quirks } = this.server
    const { inputUnit, sizes, withUnit } = this.scale(quantity, width)
    const inSmallestUnit = numericValue(value, quirks) * inputUnit
    const pickUnit = quantity === 'size' ? inLargestByteUnit : inLargestUnit
    const { number: exact, index } = pickUnit(inSmallestUnit, sizes)
    // The smallest unit is printed without decimals.
    const decimals = index === 0 ? 0 : call.decimals
    const isRounded = index > 0 && decimals !== undefined
    const number = isRounded ? phpRound(exact, decimals, quirks) : exact

    let count = Math.abs(number)
    // Without intl, the `=1` branch of Yii's plural message matches only the integer 1, and not the float 1.0. Nudging
    // the count makes the float plural here too.
    const isFloat = typeof value !== 'number' || isRounded
    if (!intl && isFloat && count === 1) count += Number.EPSILON
    return withUnit(index, count, this.numbers.print(number, { ...call, decimals, ungrouped: true }))
  }

  /** Reads a number with a unit's symbol or name, and converts it to the input unit: `1.5 km` gives `1500`. */
  unformat(quantity: Quantity, text: string, call: NumberCall): string {
    const notAQuantity = (): FormatlabError => badValue(text, `is not a ${quantity}: it takes a number and one unit`)
    if (text.length > MAX_READ_LENGTH) throw notAQuantity()
    const scales = [this.scale(quantity, 'short'), this.scale(quantity, 'long')]
    const lacksUnit = attempt(() => this.numbers.read(text, call)) !== undefined
    if (lacksUnit) throw notAQuantity()
    for (const scale of scales) {
      for (const [index, size] of scale.sizes.entries()) {
        const number = attempt(() => this.numbers.read(text, call, wordsOfUnit(scale, index)))
        if (number) return digitsToText(divided(multiplied(number, size), scale.inputUnit))
      }
    }
    throw notAQuantity()
  }
}
