/** Reads the params of a message, or the options of a format, as they stand in code: `['name' => 'Al']`. */
import { withoutTrailingMark } from '../patterns/source-quotes.ts'
import { describeValue, FormatlabError } from '../support/errors.ts'
import { COMPUTED, constantName, scalarOf } from './compare/constants.ts'
import { lexPhpFragment } from './php/tokens/php-lexer.ts'
import { isGroup, splitAt, type Term } from './php/tokens/terms.ts'
import { entriesOf, textOf, type Expression } from './scan/sites/expressions.ts'

interface Entry {
  /** It is missing for an item of a list. */
  key?: string
  value: Expression
}

class ArrayReader {
  constructor(
    private readonly source: string,
    /** What errors call the array, such as `the params`. */
    private readonly name: string,
  ) {}

  private notWrittenOut(terms: Expression): FormatlabError {
    const code = this.source.slice(terms[0]?.start ?? 0, terms.at(-1)?.end ?? 0)
    if (/^[‘’“”]/.test(code)) {
      return new FormatlabError(
        'invalid-argument',
        `In ${this.name}, ${describeValue(code)} has curly quotes. Write straight ones`,
      )
    }
    const fault = code ? `${describeValue(code)} has a value only when the code runs` : 'a value is missing'
    return new FormatlabError('invalid-argument', `In ${this.name}, ${fault}. Write a number, or text in quotes`)
  }

  /** The entries of `[…]` or `array(…)`. */
  private phpEntries(terms: Term[]): Entry[] | undefined {
    return entriesOf(terms)?.all.map(({ key, computedKey, value }) => {
      if (!computedKey) return { key, value }
      const option = constantName(computedKey)
      if (option === undefined) throw this.notWrittenOut(computedKey)
      return { key: option, value }
    })
  }

  /** The entries of `{name: 'Al'}`, as Twig and JavaScript write them. */
  private hashEntries([group, ...rest]: Term[]): Entry[] | undefined {
    if (!isGroup(group, '{') || rest.length > 0) return undefined
    const entries: Entry[] = []
    for (const terms of splitAt(group.items, ',')) {
      if (terms.length === 0) continue
      const [key = [], value, ...more] = splitAt(terms, ':')
      if (key.length !== 1 || !value || more.length > 0) return undefined
      entries.push({ key: textOf(key) ?? key[0]!.text, value })
    }
    return entries
  }

  read(terms: Term[]): Record<string, unknown> | undefined {
    const entries = this.phpEntries(terms) ?? this.hashEntries(terms)
    if (!entries) return undefined
    const values = new Map<string, unknown>()
    // PHP gives an item without a key the number after the highest so far.
    let nextIndex = 0
    for (const { key = String(nextIndex), value } of entries) {
      const scalar = scalarOf(value)
      if (scalar === COMPUTED) throw this.notWrittenOut(value)
      values.set(key, scalar)
      if (/^\d+$/.test(key)) nextIndex = Math.max(nextIndex, Number(key) + 1)
    }
    return Object.fromEntries(values)
  }
}

/**
 * Reads an array whose values are all written out. Nothing is run, so a variable or a call in it is an error. Text that
 * is no array at all gives `undefined`.
 */
export function readPastedArray(text: string, name: string): Record<string, unknown> | undefined {
  const source = withoutTrailingMark(text)
  const { terms } = lexPhpFragment(source, name, 0, source.length)
  return new ArrayReader(source, name).read(terms)
}
