/**
 * Judges a translation that goes to PHP's `MessageFormatter` as it is. Where Yii would print a broken message raw,
 * Symfony's `IntlFormatter` and CakePHP's `IcuFormatter` throw.
 */
import { hasCode, type AdviceCode } from '../../../advice/codes.ts'
import type { Case, Warning } from '../../../cases/case.ts'
import { evaluate } from '../../../evaluate.ts'
import { loadLocale, type Locale } from '../../../locales/locale.ts'
import { ParseError, type Argument } from '../../../messages/icu-syntax.ts'
import { isTyped } from '../../../messages/outline.ts'
import { DEFAULT_ICU } from '../../../releases/releases.ts'
import { attempt } from '../../../support/errors.ts'
import type { CatalogueEntry, EntryWarning } from '../entry.ts'
import { SAMPLE_NUMBER, userSees, userSeesError } from '../examples.ts'
import {
  compareNames,
  distinct,
  type NamedSyntax,
  type Placeholder,
  type Reading,
  type Stray,
} from '../placeholders/compare.ts'
import { COUNTS } from '../plurals/plural.ts'
import { formWith, placeIn, spanOfMatch, wholeForm, type Variant } from '../variant.ts'
import { parseMessage, placeholdersOf, type ParsedMessage } from './parse.ts'
import { printNodes } from './print.ts'

const CODE_OF_ERROR: Record<ParseError['kind'], AdviceCode> = {
  syntax: 'message-syntax',
  other: 'missing-other-branch',
  type: 'unknown-argument-type',
  conflict: 'argument-type-conflict',
  param: 'param-not-usable',
}

/**
 * The engine's advice that holds for any message that ICU accepts, with Yii or without it. A code on plurals has a
 * count that usually shows the fault.
 */
const SHARED_ADVICE: { code: AdviceCode; count?: number }[] = [
  { code: 'missing-plural-form', count: 2 },
  { code: 'one-is-not-only-1', count: 21 },
  { code: 'select-key-not-in-source' },
  { code: 'unknown-argument-style' },
  { code: 'unknown-plural-keyword', count: 1 },
  { code: 'zero-branch-never-used', count: 0 },
  // These are on the pattern of a placeholder such as `{due, date, dd.MM.y}`.
  { code: '12-hour-without-am-pm' },
  { code: 'day-of-year-for-day' },
  { code: 'foreign-pattern' },
  { code: 'icu-stops-at-letter' },
  { code: 'minutes-for-month' },
  { code: 'month-for-minutes' },
  { code: 'week-year' },
]

/** CakePHP passes these to a plural of gettext's. */
const CAKE_PARAMS = ['_count', '_singular']

/**
 * Symfony formats every message of an ICU domain. CakePHP formats only a message that is passed params, and a project
 * may have given it another formatter.
 */
export function goesToIcu({ translator, forms, sources }: CatalogueEntry): boolean {
  if (translator !== 'cake') return translator === 'icu'
  const takesParams = (source: string): boolean => /\{\d\}/.test(source) || placeholdersOf(source).length > 0
  return sources.some(takesParams) || (sources.length === 0 && forms.some(isTyped))
}

function caseOf({ language, sources }: CatalogueEntry, pattern: string): Case {
  return { op: 'message', config: { locale: language }, pattern, ...(sources[0] && { source: sources[0] }) }
}

async function adviceOn(input: Case): Promise<Warning[]> {
  const reply = await evaluate(input, { advice: true })
  return reply.warnings.filter(({ span }) => span?.in === 'pattern')
}

async function refusal(entry: CatalogueEntry, variant: Variant, error: ParseError): Promise<EntryWarning> {
  const code = CODE_OF_ERROR[error.kind]
  const advice = await adviceOn(caseOf(entry, variant.text))
  const suggestion = advice.find((warning) => warning.code === code)?.fix?.patch.pattern
  const thrower = entry.translator === 'cake' ? 'CakePHP' : 'Symfony'
  // A fault that the source shares is reported there, and such a text may be meant for a script.
  const isInherited = entry.sources.some((source) => source !== entry.key && parseMessage(source) instanceof ParseError)
  const start = Math.min(error.at, variant.text.length - 1)
  return {
    code,
    severity: isInherited ? 'note' : 'warning',
    message: `${error.reason}, so MessageFormatter refuses the message.`,
    ...placeIn(variant, { start, end: start + 1 }),
    example: userSeesError(variant, `${thrower} throws`),
    suggestion: suggestion && !(parseMessage(suggestion) instanceof ParseError) ? suggestion : undefined,
  }
}

const placeholderOf = ({ name }: Argument): Placeholder => ({ name, written: `{${name}}` })

/** An example is looked for in this many branches of a `select`. */
const MAX_SELECTORS = 20

function selectorsOf(placeholders: Argument[]): string[] {
  const selects = placeholders.filter(({ type }) => type === 'select')
  return selects.flatMap(({ branches }) => branches.map(({ selector }) => selector))
}

/** Matches a name in the marks of another syntax, in wide braces, or with only its `}`. A number also in `(0)`. */
function inOtherMarks(name: string): RegExp {
  const ofNumber = /^\d$/.test(name) ? String.raw`|\(${name}\)|\[${name}\]` : ''
  return new RegExp(String.raw`%${name}%|(?<!\w):${name}\b|｛${name}[}｝]?|(?<![{\w])${name}\}${ofNumber}`)
}

/** Matches the `%count%` of Symfony's other syntax, which ICU leaves as it is. */
const PERCENT_NAME = /%([a-z][a-zA-Z_]{2,})%/g

/** Judges the forms of one entry, once each is known to be valid. */
class ValidMessages {
  /** The placeholders of the sources, which are all that the code is known to pass. */
  private readonly expected: Placeholder[]
  private readonly knowsParams: boolean

  constructor(
    private readonly entry: CatalogueEntry,
    private readonly messages: Map<string, ParsedMessage>,
    private readonly locale: Locale,
  ) {
    const { sources } = entry
    this.expected = distinct(sources.flatMap(placeholdersOf).map(placeholderOf))
    this.knowsParams = sources.length > 0 && !sources.some((source) => parseMessage(source) instanceof ParseError)
  }

  private isPassed = (name: string): boolean =>
    !this.knowsParams || CAKE_PARAMS.includes(name) || this.expected.some((placeholder) => placeholder.name === name)

  private print(text: string, count: number, selector = 'other'): string | undefined {
    const samples = { locale: this.locale, isPassed: this.isPassed, count, selector }
    return attempt(() => printNodes(this.messages.get(text)!.nodes, samples))
  }

  private countExample({ text }: Variant, count: number | undefined): string | undefined {
    return count === undefined ? undefined : userSees({ count }, this.print(text, count))
  }

  /** Prints a message for a value that the source chooses by, and for which the translation has no branch. */
  private selectExample({ text }: Variant): string | undefined {
    const own = selectorsOf(this.messages.get(text)!.placeholders)
    const lost = selectorsOf(this.entry.sources.flatMap(placeholdersOf)).find((selector) => !own.includes(selector))
    return lost && userSees({ count: lost }, this.print(text, SAMPLE_NUMBER, lost))
  }

  /** Prints a message, with the first samples that bring `fault` into view. */
  private example(text: string, fault = ''): string | undefined {
    const { placeholders } = this.messages.get(text)!
    const selectors = ['other', ...selectorsOf(placeholders).slice(0, MAX_SELECTORS)]
    const hasCount = placeholders.some(({ name, type }) => this.isPassed(name) && !/^(select|date|time|)$/.test(type))
    for (const selector of selectors) {
      for (const count of COUNTS) {
        const printed = this.print(text, count, selector)
        if (printed?.includes(fault)) return userSees(hasCount ? { count } : {}, printed, fault)
      }
    }
    return undefined
  }

  /** Finds an apostrophe that turns a placeholder into text, as the French `l'{name}` does. */
  private hidingQuote(variant: Variant): EntryWarning | undefined {
    const { text } = variant
    for (const { start, end } of this.messages.get(text)!.quotes) {
      const [hidden, name = ''] = /\{\s*([\w.]+)/.exec(text.slice(start, end)) ?? []
      const isElision = /\p{L}/u.test(text.charAt(start - 1))
      // People quote `'{name}'` to print its braces, but hardly ever `'{0}'`.
      const isMeantAsParam = isElision || /^\d$/.test(name) || (this.knowsParams && this.isPassed(name))
      if (!hidden || !isMeantAsParam) continue
      // The quote runs to the next apostrophe, which was meant as text too.
      const apostrophes = text[end] === "'" ? [start, end] : [start]
      const doubled = apostrophes.map((at) => ({ start: at, end: at + 1, text: "''" }))
      return {
        code: 'apostrophe-hides-placeholder',
        severity: 'warning',
        message: `An apostrophe before a brace starts a quote, so {${name}} is printed as it is. Write two apostrophes.`,
        ...placeIn(variant, { start, end }),
        example: this.example(text, hidden),
        suggestion: formWith(this.entry, variant, doubled),
      }
    }
    return undefined
  }

  /** Whether the source hints at a param that it does not print: by a quoted `'{name}'`, or by a `{1}` without `{0}`. */
  private isImplied(name: string): boolean {
    if (this.entry.sources.some((source) => source.includes(`{${name}}`))) return true
    return this.expected.some((placeholder) => Number(placeholder.name) > Number(name))
  }

  private read(text: string): Reading {
    const { placeholders } = this.messages.get(text)!
    const filled = new Set(placeholders.map(({ name }) => name))
    const isComplete = this.expected.every(({ name }) => filled.has(name))
    const unknown = placeholders.filter(({ name }) => !this.isPassed(name))
    const strays = unknown.map(({ name, start, branches }): Stray => {
      const nameStart = text.indexOf(name, start)
      // Code may pass a gender or a count for the sake of the languages that choose by it.
      const mayBePassed = (isComplete && branches.length > 0) || this.isImplied(name)
      const span = { start: nameStart, end: nameStart + name.length }
      return { name, written: `{${name}}`, likelihood: 'certain', mayBePassed, ...span }
    })
    return { filled, rest: text, strays: [...strays, ...this.percentNames(text, filled)] }
  }

  /** A `%name%` whose param is missing from the message is left out here, since it is reported as damaged. */
  private percentNames(text: string, filled: Set<string>): Stray[] {
    if (this.entry.sources.some((source) => source.match(PERCENT_NAME))) return []
    return [...text.matchAll(PERCENT_NAME)].flatMap((match): Stray[] => {
      const [written, name = ''] = match
      if (this.isPassed(name) && !filled.has(name)) return []
      return [{ name, written, likelihood: 'certain', ...spanOfMatch(match) }]
    })
  }

  private nameWarnings(variants: Variant[]): EntryWarning[] {
    if (!this.knowsParams) return []
    const syntax: NamedSyntax = {
      expected: this.expected,
      read: (text) => this.read(text),
      damaged: inOtherMarks,
      example: ({ text }, fault) => this.example(text, fault),
    }
    return compareNames(this.entry, syntax, variants)
  }

  private async sharedAdvice(variant: Variant): Promise<EntryWarning[]> {
    if (!isTyped(variant.text)) return []
    const input = caseOf(this.entry, variant.text)
    const advice = await adviceOn(input)
    return advice.flatMap((warning) => {
      const shared = SHARED_ADVICE.find(({ code }) => hasCode(warning, code))
      if (!shared) return []
      const { code, count } = shared
      const { message, span, fix } = warning
      // With `=1` in place of `one`, 21 is printed with the wrong ending, but it is printed.
      const isOnlyGrammar = code === 'one-is-not-only-1' && variant.text[span!.start] === '='
      const severity = isOnlyGrammar ? 'note' : warning.severity
      const example =
        code === 'select-key-not-in-source' ? this.selectExample(variant) : this.countExample(variant, count)
      return {
        code,
        severity,
        message,
        ...placeIn(variant, span),
        example,
        suggestion: fix?.patch.pattern,
        case: input,
      }
    })
  }

  /** Finds a plural that has become a `select`, whose branches then never match the number. */
  private pluralAsSelect(variant: Variant): EntryWarning | undefined {
    const counts = this.entry.sources.flatMap(placeholdersOf).filter(({ type }) => type === 'plural')
    const select = this.messages.get(variant.text)!.placeholders.find(({ name, type, branches }) => {
      const hasPluralBranch = branches.some(({ selector }) => ['one', 'few', 'many'].includes(selector))
      return type === 'select' && hasPluralBranch && counts.some((count) => count.name === name)
    })
    if (!select) return undefined
    return {
      code: 'argument-type-conflict',
      severity: 'warning',
      message: `The source has a plural on ${select.name}. A select compares the number with its selectors as text, and prints # as it is.`,
      ...placeIn(variant, { start: select.start, end: select.start + 1 }),
      example: this.countExample(variant, 1),
    }
  }

  async check(variants: Variant[]): Promise<EntryWarning[]> {
    const misread = variants.flatMap((variant) => this.hidingQuote(variant) ?? this.pluralAsSelect(variant) ?? [])
    if (misread.length > 0) return misread
    const advice = await Promise.all(variants.map((variant) => this.sharedAdvice(variant)))
    return [...this.nameWarnings(variants), ...advice.flat()]
  }
}

export async function judgeIcu(entry: CatalogueEntry): Promise<EntryWarning[]> {
  const variants = entry.forms.map(wholeForm).filter(({ text }) => text !== '')
  const messages = new Map<string, ParsedMessage>()
  for (const variant of variants) {
    const message = parseMessage(variant.text)
    if (message instanceof ParseError) return [await refusal(entry, variant, message)]
    messages.set(variant.text, message)
  }
  const locale = await loadLocale(entry.language, DEFAULT_ICU)
  return new ValidMessages(entry, messages, locale).check(variants)
}
