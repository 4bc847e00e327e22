/**
 * Compiles the expression of a `Plural-Forms` header, such as `n == 1 ? 0 : n < 5 ? 1 : 2`. Its grammar is a part of
 * C's: https://www.gnu.org/software/gettext/manual/html_node/Plural-forms.html
 */
import { BoundedCache } from '../../../support/cache.ts'
import { attempt, FormatlabError } from '../../../support/errors.ts'

/** Gives the index of the form that a count takes. */
export type PluralRule = (count: number) => number

type Operator = (left: number, right: number) => number | boolean

/** The binary operators, from those that bind loosest to those that bind tightest. */
const OPERATORS: Record<string, Operator>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
]

const TOKEN = /\d+|[<>=!]=|&&|\|\||\S/g

/** No language's rule is half as long. The limit keeps the parser's recursion shallow. */
const MAX_LENGTH = 1000

class RuleParser {
  private at = 0

  constructor(private readonly tokens: string[]) {}

  private accept(token: string): boolean {
    if (this.tokens[this.at] !== token) return false
    this.at++
    return true
  }

  private fail(): never {
    throw new FormatlabError('invalid-pattern', 'This is no rule for plural forms')
  }

  private operand(): PluralRule {
    if (this.accept('n')) return (count) => count
    if (this.accept('!')) {
      const negated = this.operand()
      return (count) => Number(negated(count) === 0)
    }
    if (this.accept('(')) {
      const inner = this.conditional()
      return this.accept(')') ? inner : this.fail()
    }
    const number = Number(this.tokens[this.at++])
    return Number.isNaN(number) ? this.fail() : () => number
  }

  private binary(level: number): PluralRule {
    const operators = OPERATORS[level]
    if (!operators) return this.operand()
    let rule = this.binary(level + 1)
    while (true) {
      const operator = operators[this.tokens[this.at] ?? '']
      if (!operator) return rule
      this.at++
      const left = rule
      const right = this.binary(level + 1)
      rule = (count) => Number(operator(left(count), right(count)))
    }
  }

  private conditional(): PluralRule {
    const condition = this.binary(0)
    if (!this.accept('?')) return condition
    const whenTrue = this.conditional()
    if (!this.accept(':')) this.fail()
    const otherwise = this.conditional()
    return (count) => (condition(count) ? whenTrue(count) : otherwise(count))
  }

  whole(): PluralRule {
    const rule = this.conditional()
    return this.at === this.tokens.length ? rule : this.fail()
  }
}

const compiled = new BoundedCache<PluralRule | undefined>(100)

/** Gives `undefined` for text that is no such expression, such as the `EXPRESSION` of a template. */
export function compileRule(expression: string): PluralRule | undefined {
  if (expression.length > MAX_LENGTH) return undefined
  return compiled.get(expression, () => attempt(() => new RuleParser(expression.match(TOKEN) ?? []).whole()))
}
