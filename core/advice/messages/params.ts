/** Params that a message lacks, or cannot use as they are. */
import type { Fix } from '../../cases/case.ts'
import { readFreeForm } from '../../dates/free-form/read.ts'
import { readLooseNumber } from '../../formatter/classic/read-numbers.ts'
import type { MessageParams } from '../../formatter/messages.ts'
import { dateObject } from '../../formatter/values.ts'
import { branchNamed, categoryOf, pluralBranch } from '../../messages/branching.ts'
import { NAME } from '../../messages/outline.ts'
import { asFloat, asText, kindOf } from '../../messages/params.ts'
import type { Placeholder, WrittenBranch } from '../../messages/placeholders.ts'
import { plain } from '../../numbers/digits.ts'
import { localeCurrency } from '../../numbers/icu/settings.ts'
import { isNumeric } from '../../numbers/php/number.ts'
import type { Message } from '../../parts/message.ts'
import { attempt, describeValue } from '../../support/errors.ts'
import { nearestOf, own } from '../../support/names.ts'
import { likelyCurrency } from '../numbers/money.ts'
import { fix, messageCase, type Diagnostic, type Rule } from '../rule.ts'
import { some, VALIDATORS_FILL } from './shared.ts'

const NO_INTL = { intl: false }
const INSTALL = fix('Install intl', { config: { intl: true } })

const styleOf = ({ parts }: Placeholder): string => parts[2]?.text.trim().toLowerCase() ?? ''
const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && isNumeric(value))
const pass = (s: Message, name: string, value: number): Fix =>
  fix(`Pass ${value}`, { params: { ...s.params, [name]: value } as MessageParams })

/** The first placeholder of each name that `is` holds for, with its param. */
function given(s: Message, is: (placeholder: Placeholder, value: unknown) => unknown): [Placeholder, unknown][] {
  const found = some(s, (one) => Object.hasOwn(s.params, one.name) && is(one, s.params[one.name]))
  return found
    .filter(({ name }, i) => found.findIndex((other) => other.name === name) === i)
    .map((one) => [one, s.params[one.name]])
}

function unusable(s: Message, placeholder: Placeholder, value: unknown): Omit<Diagnostic, 'span'> | undefined {
  const { name, kind: type, parts } = placeholder
  const kind = kindOf(type, styleOf(placeholder))
  if (kind === 'date') {
    if (isNumber(value) || attempt(() => dateObject(value, s.server))) return undefined
    const read =
      typeof value === 'string' && value && attempt(() => readFreeForm(value, s.server.readingIn(s.server.timeZone)))
    return {
      message: `A date must be a timestamp or a DateTime, and ${name} is ${describeValue(value)}, so Yii prints the message as it is written.`,
      ...(read && { fix: pass(s, name, read.instant.seconds) }),
    }
  }
  if (kind !== 'text' && typeof value === 'string' && !isNumeric(value)) {
    const meant = attempt(() => Number(plain(readLooseNumber(value, ','))))
    return {
      message: `${name} is ${describeValue(value)}, which PHP casts to ${asFloat(value, name)}.`,
      ...(meant !== undefined && { fix: pass(s, name, meant) }),
    }
  }
  if (kind !== 'integer' || !isNumber(value) || (Number(value) < 2 ** 31 && Number(value) >= -(2 ** 31)))
    return undefined
  return {
    message: `The style integer holds only 32 bits, and ${name} is ${describeValue(value)}.`,
    fix: s.edit('Use the style #,##0', [parts[2]!, '#,##0']),
  }
}

function icuBranch(
  s: Message,
  { kind, name, branches, offset }: Placeholder,
  value: unknown,
): WrittenBranch | undefined {
  if (kind === 'select') return branchNamed(branches, asText(value, name))
  const number = asFloat(value, name)
  return pluralBranch(branches, number, categoryOf(s.server.locale, 'cardinal', number - offset))
}

function fallbackDifference(
  s: Message,
  placeholder: Placeholder,
  value: unknown,
): Omit<Diagnostic, 'span'> | undefined {
  const { name, type, branches, parent, parts } = placeholder
  const isTaken = ({ body }: WrittenBranch): boolean => s.trace.taken.includes(body.start - 1)
  if (parent && !isTaken(parent[1])) return undefined
  if (type === 'number' && !parts[2] && isNumber(value) && Math.abs(Number(value)) % 1 >= 0.5)
    return {
      message: `Without intl, Yii rounds the whole part of ${describeValue(value)} up, and then adds its decimals all the same.`,
      fix: INSTALL,
    }
  if (type !== 'plural' && type !== 'select') return undefined
  if (value === null)
    return { message: `Without intl, Yii prints this as it is written, since ${name} is null.`, fix: INSTALL }
  const [taken, meant] = [branches.find(isTaken), icuBranch(s, placeholder, value)]
  if (!taken || !meant || taken === meant) return undefined
  const isText =
    meant.selector === '=' && typeof value === 'string' && /^\d{1,15}$/.test(value) && taken.selector === 'other'
  return {
    message: `Without intl, ${describeValue(value)} takes the branch ${taken.key.text}, where ICU takes ${meant.key.text}. ${isText ? 'There =N matches only an integer.' : type === 'plural' ? 'Yii knows only one and other, and the last match wins.' : 'Yii compares with ==, and the last match wins.'}`,
    ...(isText ? { fix: pass(s, name, Number(value)), otherFixes: [INSTALL] } : { fix: INSTALL }),
  }
}

const each = (s: Message, judge: typeof unusable): Diagnostic[] =>
  given(s, (placeholder, value) => judge(s, placeholder, value)).map(([placeholder, value]) => ({
    ...judge(s, placeholder, value)!,
    span: s.spanOf(placeholder),
  }))

/** The start of an element that shows what to type, up to a place inside it. */
const IN_CODE = /<(code|kbd|samp|pre|tt)\b[^<>]*>[^<>]*$/i
const CODE_REACH = 200

/** Help text shows placeholders for people to write. It is a slip all the same if a param is passed and never used. */
function isLeftOnPurpose(s: Message, { name, type, start }: Placeholder): boolean {
  if (type !== undefined) return false
  if (VALIDATORS_FILL.includes(name)) return true
  if (!IN_CODE.test(s.pattern.slice(Math.max(0, start - CODE_REACH), start))) return false
  return Object.keys(s.params).every((key) => s.placeholders.some((used) => used.name === key))
}

export const PARAMS: Rule<Message>[] = [
  {
    code: 'missing-param',
    severity: 'warning',
    description:
      'There are params, but none for a placeholder. `{attribute}` and `{value}`, which validators fill in, do not count, and nor does a placeholder that is shown in `<code>`.',
    example: messageCase('Hello, {name}!', { '{name}': 'Ann' }),
    check: (s) => {
      const keys = Object.keys(s.params)
      const isLacking = (placeholder: Placeholder): boolean =>
        NAME.test(placeholder.name) && !Object.hasOwn(s.params, placeholder.name) && !isLeftOnPurpose(s, placeholder)
      const lacking = keys.length > 0 ? some(s, isLacking) : []
      const used = new Set(s.placeholders.map(({ name }) => name))
      return lacking
        .filter(({ name }, i) => lacking.findIndex((other) => other.name === name) === i)
        .map((placeholder) => {
          const { name } = placeholder
          const spare = nearestOf(name, keys.filter((key) => !used.has(key)).slice(0, 100))
          const kept = Object.entries(s.params).filter(([key]) => key !== spare)
          const params = Object.fromEntries([
            ...kept,
            [name, spare === undefined ? 1 : own(s.params, spare)],
          ]) as MessageParams
          return {
            message: `There is no param ${describeValue(name)}, so the placeholder is printed as it is.${spare === undefined ? '' : ` ${describeValue(spare)} is passed and never used.`}`,
            span: s.spanOf(placeholder.parts[0]),
            fix: fix(spare === undefined ? `Add the param ${name}` : `Rename the param ${spare} to ${name}`, {
              params,
            }),
          }
        })
    },
  },
  {
    code: 'param-not-usable',
    severity: 'warning',
    description:
      'With intl, a number gets text that is not numeric, an integer is past 32 bits, or a date gets no timestamp.',
    example: messageCase('{n, plural, one{# visitor} other{# visitors}}', { n: '1,480' }),
    check: (s) => s.withIntl && each(s, unusable),
  },
  {
    code: 'nested-date-ignores-zone',
    severity: 'warning',
    description:
      'With intl, a date inside a branch is printed in the machine’s zone, and `timeZone` would print it otherwise.',
    example: messageCase(
      '{n, plural, other{# calls from {at, time, short}}}',
      { n: 2, at: 1_718_445_600 },
      { timeZone: 'Asia/Tokyo' },
    ),
    check: (s) =>
      s.trace.strays.map(({ at, printed, meant }) => ({
        message: `PHP does not give its zone to this date, so it is ${describeValue(printed)} by the machine's clock, taken to be UTC, and not ${describeValue(meant)}. Move it out of the branch, or format it first.`,
        span: s.spanOf(s.placeholders.find(({ start }) => start === at) ?? { start: at, end: at + 1 }),
      })),
  },
  {
    code: 'message-needs-intl',
    severity: 'warning',
    description: 'Without intl, a type, a style or a value of a message is an error.',
    example: messageCase('Joined on {day, date}', { day: 1_718_445_600 }, NO_INTL),
    check: ({ error }) =>
      error?.code === 'needs-intl' && {
        message:
          'Yii’s fallback knows only whole numbers, plural and select. Install intl, or format the value first and pass text.',
        span: error.span,
        fix: INSTALL,
      },
  },
  {
    code: 'fallback-differs',
    severity: 'warning',
    description: 'Without intl, another branch is taken than ICU would take, or a number is rounded wrongly.',
    example: messageCase('{n, plural, =0{No rows} other{# rows}}', { n: '0' }, NO_INTL),
    check: (s) => !s.withIntl && !s.error && each(s, fallbackDifference),
  },
  {
    code: 'no-currency-for-locale',
    severity: 'warning',
    isGuess: true,
    description: 'A message has the style `currency`, in a locale that names no country.',
    example: messageCase('{sum, number, currency}', { sum: 49.9 }, { locale: 'de' }),
    check: (s) => {
      const { locale } = s.server
      const found =
        s.withIntl && !localeCurrency(locale)
          ? some(s, (one) => one.kind === 'number' && styleOf(one) === 'currency')
          : []
      const style = `::currency/${likelyCurrency(locale)}`
      return found.map((placeholder) => ({
        message: `${locale.name} names no country, so it implies no currency. The formatter's currencyCode does not count here.`,
        span: s.spanOf(placeholder),
        fix: s.edit(`Use ${style}`, [placeholder.parts[2]!, ` ${style}`]),
      }))
    },
  },
  {
    code: 'percent-times-100',
    severity: 'warning',
    isGuess: true,
    description: 'A percent gets a param of magnitude 2 or more.',
    example: messageCase('{done, number, percent}', { done: 45 }),
    check: (s) => {
      const isPercent = (style: string): boolean =>
        style === 'percent' || (!style.startsWith('::') && style.replace(/'[^']*'/g, '').includes('%'))
      return given(
        s,
        (one, value) =>
          one.kind === 'number' && isPercent(styleOf(one)) && isNumber(value) && Math.abs(Number(value)) >= 2,
      ).map(([placeholder]) => ({
        message: 'A percent is multiplied by 100 first: 0.45 prints as 45%, and 45 as 4,500%.',
        span: s.spanOf(placeholder),
        fix: s.edit('Use ::percent, which does not multiply', [placeholder.parts[2]!, ' ::percent']),
      }))
    },
  },
  {
    code: 'millisecond-timestamp',
    severity: 'warning',
    description: 'A date gets a number of magnitude 10^11 or more.',
    example: messageCase('{day, date}', { day: 1_692_286_929_000 }),
    check: (s) =>
      given(s, ({ kind }, value) => kindOf(kind) === 'date' && isNumber(value) && Math.abs(Number(value)) >= 1e11).map(
        ([placeholder, value]) => ({
          message: 'PHP counts in seconds, and this looks like a finer unit, as from JavaScript.',
          span: s.spanOf(placeholder),
          fix: pass(s, placeholder.name, Math.trunc(Number(value) / 1000)),
        }),
      ),
  },
]
