/** Rules on params that a message lacks, or cannot use as they are. */
import type { Fix } from '../../cases/case.ts'
import { readFreeForm } from '../../dates/free-form/read.ts'
import { readLooseNumber } from '../../formatter/classic/read-numbers.ts'
import type { MessageParams } from '../../formatter/messages.ts'
import { dateObject } from '../../formatter/values.ts'
import { branchNamed, categoryOf, pluralBranch } from '../../messages/branching.ts'
import { NAME } from '../../messages/outline.ts'
import { asFloat, asText, kindOf } from '../../messages/params.ts'
import type { Placeholder, WrittenBranch } from '../../messages/placeholders.ts'
import { digitsToText } from '../../numbers/digits.ts'
import { localeCurrency } from '../../numbers/icu/settings.ts'
import { isNumeric } from '../../numbers/php/number.ts'
import type { Message } from '../../parts/message.ts'
import { attempt, describeValue } from '../../support/errors.ts'
import { nearestOf, own } from '../../support/names.ts'
import { MIN_MILLISECONDS } from '../dates/values/moments.ts'
import { likelyCurrency } from '../numbers/money.ts'
import { MIN_SUSPECT_PERCENT, PERCENT_MESSAGE } from '../numbers/values.ts'
import { fix, messageCase, type Diagnostic, type Rule } from '../rule.ts'
import { firstOfEachName, placeholdersWhere, styleOf, VALIDATOR_PARAMS } from './shared.ts'

const NO_INTL = { intl: false }
const INSTALL_INTL = fix('Install intl', { config: { intl: true } })

const lowerStyleOf = (placeholder: Placeholder): string => styleOf(placeholder).toLowerCase()

const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && isNumeric(value))

const isNumberOfSize = (value: unknown, min: number): boolean => isNumber(value) && Math.abs(Number(value)) >= min

/** A fix that gives a param another value. */
const passNumber = (context: Message, name: string, value: number): Fix =>
  fix(`Pass ${value}`, { params: { ...context.params, [name]: value } as MessageParams })

/** Checks one placeholder against the value of its param. */
type ParamCheck = (context: Message, placeholder: Placeholder, value: unknown) => Diagnostic | undefined

/**
 * Runs a check on each placeholder that has a param. A param is reported only once, at its first placeholder that
 * fails.
 */
function checkParams(context: Message, check: ParamCheck): Diagnostic[] {
  const run = (placeholder: Placeholder): Diagnostic | undefined => {
    if (!Object.hasOwn(context.params, placeholder.name)) return undefined
    return check(context, placeholder, context.params[placeholder.name])
  }
  const failing = placeholdersWhere(context, (placeholder) => run(placeholder) !== undefined)
  return firstOfEachName(failing).map((placeholder) => ({ ...run(placeholder)!, span: context.spanOf(placeholder) }))
}

const unusableDate: ParamCheck = (context, { name }, value) => {
  const { server } = context
  if (isNumber(value) || attempt(() => dateObject(value, server))) return undefined
  const isText = typeof value === 'string' && value !== ''
  const read = isText ? attempt(() => readFreeForm(value, server.readingIn(server.timeZone))) : undefined
  return {
    message: `A date must be a timestamp or a DateTime, and ${name} is ${describeValue(value)}, so Yii prints the message as it is written.`,
    fixes: read && [passNumber(context, name, read.instant.seconds)],
  }
}

const fitsIn32Bits = (value: number): boolean => value >= -(2 ** 31) && value < 2 ** 31

const unusableParam: ParamCheck = (context, placeholder, value) => {
  const { name, parts } = placeholder
  const wanted = kindOf(placeholder.kind, lowerStyleOf(placeholder))
  if (wanted === 'text') return undefined
  if (wanted === 'date') return unusableDate(context, placeholder, value)
  if (typeof value === 'string' && !isNumeric(value)) {
    const meant = attempt(() => Number(digitsToText(readLooseNumber(value, ','))))
    return {
      message: `${name} is ${describeValue(value)}, which PHP casts to ${asFloat(value, name)}.`,
      fixes: meant === undefined ? [] : [passNumber(context, name, meant)],
    }
  }
  if (wanted !== 'integer' || !isNumber(value) || fitsIn32Bits(Number(value))) return undefined
  return {
    message: `The style integer holds only 32 bits, and ${name} is ${describeValue(value)}.`,
    fixes: [context.edit('Use the style #,##0', [parts[2]!, '#,##0'])],
  }
}

/** The branch that ICU would take for a value. */
function icuBranch(context: Message, placeholder: Placeholder, value: unknown): WrittenBranch | undefined {
  const { kind, name, branches, offset } = placeholder
  if (kind === 'select') return branchNamed(branches, asText(value, name))
  const number = asFloat(value, name)
  return pluralBranch(branches, number, categoryOf(context.server.locale, 'cardinal', number - offset))
}

/**
 * Whether printing the message chose this branch. The trace lists each chosen branch by the offset of its opening
 * brace.
 */
const wasTaken = (context: Message, { body }: WrittenBranch): boolean => context.trace.taken.includes(body.start - 1)

const otherBranchWithoutIntl: ParamCheck = (context, placeholder, value) => {
  const { name, type, branches } = placeholder
  if (value === null) {
    return { message: `Without intl, Yii prints this as it is written, since ${name} is null.`, fixes: [INSTALL_INTL] }
  }
  const taken = branches.find((branch) => wasTaken(context, branch))
  const meant = icuBranch(context, placeholder, value)
  if (!taken || !meant || taken === meant) return undefined
  const lead = `Without intl, ${describeValue(value)} takes the branch ${taken.key.text}, where ICU takes ${meant.key.text}.`
  const isIntegerAsText = typeof value === 'string' && /^\d{1,15}$/.test(value)
  if (isIntegerAsText && meant.selector === '=' && taken.selector === 'other') {
    const fixes = [passNumber(context, name, Number(value)), INSTALL_INTL]
    return { message: `${lead} There =N matches only an integer.`, fixes }
  }
  const reason = type === 'plural' ? 'Yii knows only one and other' : 'Yii compares with =='
  return { message: `${lead} ${reason}, and the last match wins.`, fixes: [INSTALL_INTL] }
}

const differenceWithoutIntl: ParamCheck = (context, placeholder, value) => {
  const { type, parent, parts } = placeholder
  const [, , style] = parts
  const [, outerBranch] = parent ?? []
  if (outerBranch && !wasTaken(context, outerBranch)) return undefined
  if (type === 'plural' || type === 'select') return otherBranchWithoutIntl(context, placeholder, value)
  const isUnstyledNumber = type === 'number' && !style && isNumber(value)
  // This finds a bug of Yii's fallback, which rounds the whole part and keeps the decimals, so 1.5 prints as 2.5.
  const roundsUp = isUnstyledNumber && Math.abs(Number(value)) % 1 >= 0.5
  if (!roundsUp) return undefined
  return {
    message: `Without intl, Yii rounds the whole part of ${describeValue(value)} up, and then adds its decimals all the same.`,
    fixes: [INSTALL_INTL],
  }
}

/** Whether a number's style multiplies by 100: `percent`, or a pattern with a `%` outside quotes. No `::skeleton` does. */
function multipliesBy100(style: string): boolean {
  if (style.startsWith('::')) return false
  return style === 'percent' || style.replace(/'[^']*'/g, '').includes('%')
}

const percentTooLarge: ParamCheck = (context, placeholder, value) => {
  if (placeholder.kind !== 'number' || !multipliesBy100(lowerStyleOf(placeholder))) return undefined
  if (!isNumberOfSize(value, MIN_SUSPECT_PERCENT)) return undefined
  return {
    message: PERCENT_MESSAGE,
    fixes: [context.edit('Use ::percent, which does not multiply', [placeholder.parts[2]!, ' ::percent'])],
  }
}

const dateInMilliseconds: ParamCheck = (context, { kind, name }, value) => {
  if (kindOf(kind) !== 'date' || !isNumberOfSize(value, MIN_MILLISECONDS)) return undefined
  return {
    message: 'PHP counts in seconds, and this looks like a finer unit, as from JavaScript.',
    fixes: [passNumber(context, name, Math.trunc(Number(value) / 1000))],
  }
}

/** Matches text that ends inside an element that shows what to type, such as `<code>`. */
const IN_CODE = /<(code|kbd|samp|pre|tt)\b[^<>]*>[^<>]*$/i
/** How many characters before a placeholder are searched for such an element. */
const CODE_REACH = 200

function unusedParams(context: Message): string[] {
  const used = new Set(context.placeholders.map(({ name }) => name))
  return Object.keys(context.params).filter((key) => !used.has(key))
}

function isLeftOnPurpose(context: Message, { name, type, start }: Placeholder): boolean {
  if (type !== undefined) return false
  if (VALIDATOR_PARAMS.includes(name)) return true
  // Help text shows placeholders for people to write. But if a param is passed and never used, it is a mistake after all.
  const textBefore = context.pattern.slice(Math.max(0, start - CODE_REACH), start)
  return IN_CODE.test(textBefore) && unusedParams(context).length === 0
}

/** The name of a missing param is compared with at most this many unused params, in search of a misspelling. */
const MAX_COMPARED = 100

function missingParam(context: Message, { name, parts }: Placeholder): Diagnostic {
  const span = context.spanOf(parts[0])
  const message = `There is no param ${describeValue(name)}, so the placeholder is printed as it is.`
  const misnamed = nearestOf(name, unusedParams(context).slice(0, MAX_COMPARED))
  if (misnamed === undefined) {
    const params = { ...context.params, [name]: 1 } as MessageParams
    return { message, span, fixes: [fix(`Add the param ${name}`, { params })] }
  }
  const others = Object.entries(context.params).filter(([key]) => key !== misnamed)
  const params = { ...Object.fromEntries(others), [name]: own(context.params, misnamed) } as MessageParams
  return {
    message: `${message} ${describeValue(misnamed)} is passed and never used.`,
    span,
    fixes: [fix(`Rename the param ${misnamed} to ${name}`, { params })],
  }
}

export const PARAMS: Rule<Message>[] = [
  {
    code: 'missing-param',
    severity: 'warning',
    description:
      'The message is given params, but none for one of its placeholders, which is then printed as it is. This is not reported for `{attribute}` and `{value}`, which validators fill in, or for a placeholder that is shown inside `<code>`.',
    example: messageCase('Hello, {name}!', { '{name}': 'Ann' }),
    check: (context) => {
      if (Object.keys(context.params).length === 0) return undefined
      const missing = placeholdersWhere(context, (placeholder) => {
        const { name } = placeholder
        return NAME.test(name) && !Object.hasOwn(context.params, name) && !isLeftOnPurpose(context, placeholder)
      })
      return firstOfEachName(missing).map((placeholder) => missingParam(context, placeholder))
    },
  },
  {
    code: 'param-not-usable',
    severity: 'warning',
    description:
      'With intl, a param does not suit its placeholder. A number is given text such as `1,480`, an `integer` is given more than 32 bits, or a date is given neither a timestamp nor a `DateTime`.',
    example: messageCase('{n, plural, one{# visitor} other{# visitors}}', { n: '1,480' }),
    check: (context) => (context.withIntl ? checkParams(context, unusableParam) : undefined),
  },
  {
    code: 'nested-date-ignores-zone',
    severity: 'warning',
    description:
      'A date or a time stands inside a branch of a message. PHP does not pass `timeZone` on to it, so it is printed in the zone of the machine.',
    example: messageCase(
      '{n, plural, other{# calls from {at, time, short}}}',
      { n: 2, at: 1_718_445_600 },
      { timeZone: 'Asia/Tokyo' },
    ),
    check: (context) =>
      context.trace.wrongZoneDates.map(({ at, printed, meant }) => {
        const placeholder = context.placeholders.find(({ start }) => start === at)
        return {
          message: `PHP does not give its zone to this date, so it is ${describeValue(printed)} by the machine's clock, taken to be UTC, and not ${describeValue(meant)}. Move it out of the branch, or format it first.`,
          span: context.spanOf(placeholder ?? { start: at, end: at + 1 }),
        }
      }),
  },
  {
    code: 'message-needs-intl',
    severity: 'warning',
    description: 'The message has a type, a style or a value that Yii cannot print without intl, such as a date.',
    example: messageCase('Joined on {day, date}', { day: 1_718_445_600 }, NO_INTL),
    check: ({ error }) => {
      if (error?.code !== 'needs-intl') return undefined
      return {
        message:
          'Yii’s fallback knows only whole numbers, plural and select. Install intl, or format the value first and pass text.',
        span: error.span,
        fixes: [INSTALL_INTL],
      }
    },
  },
  {
    code: 'fallback-differs',
    severity: 'warning',
    description:
      'Without intl, Yii prints messages with simpler code of its own. Here that takes another branch than ICU would, or rounds a number wrongly.',
    example: messageCase('{n, plural, =0{No rows} other{# rows}}', { n: '0' }, NO_INTL),
    check: (context) => {
      if (context.withIntl || context.error) return undefined
      return checkParams(context, differenceWithoutIntl)
    },
  },
  {
    code: 'no-currency-for-locale',
    severity: 'warning',
    isGuess: true,
    description:
      "A message prints a number in the style `currency`. ICU takes the currency from the locale's country, and this locale names none.",
    example: messageCase('{sum, number, currency}', { sum: 49.9 }, { locale: 'de' }),
    check: (context) => {
      const { locale } = context.server
      if (!context.withIntl || localeCurrency(locale)) return undefined
      const isMoney = (placeholder: Placeholder): boolean =>
        placeholder.kind === 'number' && lowerStyleOf(placeholder) === 'currency'
      const style = `::currency/${likelyCurrency(locale)}`
      return placeholdersWhere(context, isMoney).map((placeholder) => ({
        message: `${locale.name} names no country, so it implies no currency. The formatter's currencyCode does not count here.`,
        span: context.spanOf(placeholder),
        fixes: [context.edit(`Use ${style}`, [placeholder.parts[2]!, ` ${style}`])],
      }))
    },
  },
  {
    code: 'percent-times-100',
    severity: 'warning',
    isGuess: true,
    description:
      'A message prints a param of 2 or more as a percent. ICU multiplies it by 100 first, so 45 prints as 4,500%.',
    example: messageCase('{done, number, percent}', { done: 45 }),
    check: (context) => checkParams(context, percentTooLarge),
  },
  {
    code: 'millisecond-timestamp',
    severity: 'warning',
    description:
      'A date in a message is given a timestamp of twelve digits or more, which is probably in milliseconds. PHP counts in seconds.',
    example: messageCase('{day, date}', { day: 1_692_286_929_000 }),
    check: (context) => checkParams(context, dateInMilliseconds),
  },
]
