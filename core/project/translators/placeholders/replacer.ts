/** Fills placeholders in as PHP's `strtr()` does: in one pass, and with the longest that matches at each place. */
import { BoundedCache } from '../../../support/cache.ts'
import { longestOf } from '../../../support/text.ts'
import { SAMPLE_NUMBER, sampleOf } from '../examples.ts'
import type { Variant } from '../variant.ts'
import type { Placeholder, Reading } from './compare.ts'

/** Stands for each character of a filled placeholder. It is neither a letter nor a space. */
const BLANK = '\ufffc'

const MATCHES_NOTHING = '(?!)'

/** The same few sets of placeholders come again in every language. */
const expressions = new BoundedCache<RegExp>(1000)

export class Replacer {
  /** The name of the param that fills each placeholder. */
  private readonly names: Map<string, string>
  private readonly expression: RegExp

  constructor(placeholders: Placeholder[]) {
    this.names = new Map(placeholders.map(({ written, name }) => [written, name]))
    const keys = [...this.names.keys()]
    this.expression = expressions.get(keys.join('\n'), () => new RegExp(longestOf(keys) || MATCHES_NOTHING, 'g'))
  }

  blankOut(text: string): Omit<Reading, 'strays'> {
    const filled = new Set<string>()
    const rest = text.replace(this.expression, (written) => {
      filled.add(this.names.get(written)!)
      return BLANK.repeat(written.length)
    })
    return { filled, rest }
  }

  /** Fills in sample values. `adjust` may change a value by how its placeholder is written. */
  print({ text, count }: Variant, adjust = (value: string, _placeholder: Placeholder): string => value): string {
    return text.replace(this.expression, (written) => {
      const name = this.names.get(written)!
      return adjust(name === 'count' ? String(count ?? SAMPLE_NUMBER) : sampleOf(name), { name, written })
    })
  }
}
