/** Sizes, lengths and weights: a number in the largest unit that it reaches, and that unit's words. */
import { attempt, FormatlabError } from '../../support/errors.ts'
import { fill } from '../../support/text.ts'
import type { Yii2Config } from '../../config/types.ts'
import { pluralForm, type PluralForms } from '../../locales/plurals.ts'
import { plain } from '../../numbers/digits.ts'
import { divided, multiplied } from '../../numbers/exact.ts'
import { phpRound } from '../../numbers/php/number.ts'
import type { Server } from '../server.ts'
import { badValue } from '../values.ts'
import { needsIntl, numericValue, type NumberCall, type Yii2Numbers } from './numbers.ts'
import { asCounted, type Words } from './words.ts'

export type Quantity = 'size' | 'length' | 'weight'

/** Each unit in terms of the smallest, and which of them values are given in. */
const MEASURES = {
  metric: {
    length: { given: 1000, units: { millimeter: 1, centimeter: 10, meter: 1000, kilometer: 1e6 } },
    weight: { given: 1000, units: { gram: 1, kilogram: 1000, ton: 1e6 } },
  },
  imperial: {
    length: { given: 12, units: { inch: 1, foot: 12, yard: 36, chain: 792, furlong: 7920, mile: 63_360 } },
    weight: {
      given: 7000,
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

/** Between them these take every plural form of every language. */
export const SAMPLE_COUNTS = [1, 0, 2, 3, 5, 11, 21, 100, 1e6, 1.5]

interface Scale {
  given: number
  sizes: number[]
  word: (position: number, count: number, shown: string) => string
}

export class Quantities {
  constructor(
    private readonly server: Server,
    private readonly config: Yii2Config,
    private readonly numbers: Yii2Numbers,
    private readonly words: Words,
  ) {}

  private scale(quantity: Quantity, short: boolean): Scale {
    if (quantity === 'size') {
      const base = this.config.sizeFormatBase ?? 1024
      return {
        given: 1,
        sizes: [0, 1, 2, 3, 4, 5].map((power) => base ** power),
        word: (power, count, shown) => this.words.size(power, base === 1024, short, count, shown),
      }
    }
    if (!this.server.intl) throw needsIntl(`${quantity}s`)
    const { locale } = this.server
    const { given, units } = MEASURES[this.config.systemOfUnits ?? 'metric'][quantity]
    const word = (position: number, count: number, shown: string): string => {
      const unit = Object.keys(units)[position]!
      const forms = locale.get<PluralForms>('measures', short ? `${unit}.short` : unit)
      if (!forms?.other)
        throw new FormatlabError(
          'unsupported',
          `Yii finds no words for the ${unit} in ICU ${locale.release}'s data for ${locale.name}`,
        )
      return fill(pluralForm(locale, forms, asCounted(count)), shown)
    }
    return { given, sizes: Object.values(units), word }
  }

  print(quantity: Quantity, short: boolean, value: unknown, call: NumberCall): string {
    const { given, sizes, word } = this.scale(quantity, short)
    let number = numericValue(value, this.server.quirks) * given
    let position = 0
    if (quantity === 'size') {
      // Yii divides step by step, which can differ in the last bit from dividing once.
      for (; position < 5 && Math.abs(number) >= sizes[1]!; position++) number /= sizes[1]!
    } else {
      position = Math.max(
        0,
        sizes.findLastIndex((size) => Math.abs(number) >= size),
      )
      number /= sizes[position]!
    }
    const decimals = position === 0 ? 0 : call.decimals
    if (position > 0 && decimals !== undefined) number = phpRound(number, decimals, this.server.quirks)
    // Without intl, Yii's `=1` matches an integer alone, so a float 1 is plural.
    const isFloat = typeof value !== 'number' || (position > 0 && decimals !== undefined)
    const count = !this.server.intl && isFloat && Math.abs(number) === 1 ? 1 + Number.EPSILON : Math.abs(number)
    return word(position, count, this.numbers.print(number, { ...call, decimals, ungrouped: true }))
  }

  /** Takes the short and the long words alike. */
  unformat(quantity: Quantity, text: string, call: NumberCall): string {
    // Each unit is tried in turn, which is not worth it for text longer than any number with a unit.
    for (const { given, sizes, word } of text.length > 5000
      ? []
      : [this.scale(quantity, true), this.scale(quantity, false)])
      for (const [position, size] of sizes.entries()) {
        const words = new Set(
          SAMPLE_COUNTS.flatMap((count) => attempt(() => word(position, count, '\0'))?.split('\0') ?? []),
        )
        const number = attempt(() => this.numbers.read(text, call, [...words]))
        if (number && !attempt(() => this.numbers.read(text, call)))
          return plain(divided(multiplied(number, size), given))
      }
    throw badValue(text, `is not a ${quantity}: it takes a number and one unit`)
  }
}
