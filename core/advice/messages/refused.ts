/** Rules on messages that are invalid as a whole, so that Yii prints them as they are written, braces and all. */
import type { Fix } from '../../cases/case.ts'
import { categoryOf } from '../../messages/branching.ts'
import { BRANCHING_TYPES, isPluralType, SIMPLE_TYPES } from '../../messages/icu-syntax.ts'
import { isTyped, trimmed } from '../../messages/outline.ts'
import { ancestorsOf, type Placeholder } from '../../messages/placeholders.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { describeValue } from '../../support/errors.ts'
import { isTypoOf, nearestOf } from '../../support/names.ts'
import type { AdviceCode } from '../codes.ts'
import { asGuess, guessUnless, messageCase, type Diagnostic, type Rule } from '../rule.ts'
import { BRANCHES } from './branches.ts'
import { PARAMS } from './params.ts'
import {
  branchFor,
  counterpartInSource,
  insertAfter,
  insertAt,
  isWrittenWithBranches,
  placeholdersWhere,
  PLURAL_KEYWORDS,
  styleOf,
  useText,
} from './shared.ts'
import { MESSAGE_TEXT } from './text.ts'
import { TRANSLATIONS } from './translations.ts'

const PRINTED_RAW = 'Yii prints the message as it is written'
const TYPES = [...SIMPLE_TYPES, ...BRANCHING_TYPES]

/** These two may be the very reason why a message is refused, so they are still reported. */
const NEVER_SILENCED: AdviceCode[] = ['apostrophe-hides-placeholder', 'message-needs-intl']

/** Once a message is refused as a whole, advice on its parts is only noise. */
const silences = [...BRANCHES, ...MESSAGE_TEXT, ...PARAMS, ...TRANSLATIONS]
  .map(({ code }) => code)
  .filter((code) => !NEVER_SILENCED.includes(code))
  .concat('argument-type-conflict', 'unknown-locale')

function lacksOther({ kind, branches }: Placeholder): boolean {
  if (kind === 'choice' || branches.length === 0) return false
  return !branches.some(({ key }) => /\bother$/.test(key.text))
}

const hasUnknownType = ({ kind }: Placeholder): boolean => /^\p{L}+$/u.test(kind) && !TYPES.includes(kind)

/** An edit that may make a broken message valid. */
interface Repair {
  title: string
  /** Matches each place where the edit may be needed. */
  places: RegExp
  text: string
}

/**
 * Each of these repairs is tried in all its places at once, since whoever makes such a mistake makes it throughout.
 * Here and below, the look-behinds have bounds such as `{0,9}` so that a long message cannot make them slow.
 */
const REPAIRS_THROUGHOUT: Repair[] = [
  // This matches a Chinese, Japanese or Arabic comma after the name or the type, as in `{n，plural，…}`.
  { title: 'Use plain commas', places: /(?<=\{\s?[\w.]{1,40}|plural|select|selectordinal)[，、،]/g, text: ',' },
  // This matches the comma in `one{…}, other{…}`.
  { title: 'Drop the commas between the branches', places: /(?<=\}\s{0,9}),(?=\s*[=\w]+\s*\{)/g, text: '' },
  // This matches a no-break space before a selector.
  { title: 'Use plain spaces between the branches', places: /\u00a0(?=\s*[=\w]+\s*\{)/g, text: ' ' },
]

/** Each of these is tried in one place at a time. */
const SINGLE_REPAIRS: Repair[] = [
  { title: 'Add the closing brace', places: /(?<=\})/g, text: '}' },
  { title: 'Drop this brace', places: /\}/g, text: '' },
  { title: 'Drop the comma', places: /(?<=\}\s{0,9}),/g, text: '' },
  {
    title: 'Add the comma',
    // This matches the space on either side of the type in `{n plural one{…}}`.
    places: /(?<=\{\s?[\w.]{1,40})\s(?=\s?(plural|select))|(?<=\b(plural|select|selectordinal))\s(?!\s?,)/g,
    text: ', ',
  },
  // This matches just before the name in `n, plural, …`.
  { title: 'Add the opening brace', places: /(?<![{\w.])(?=[\w.]{1,40},\s?(plural|select))/g, text: '{' },
  { title: 'Drop this brace', places: /\{(?=\{)/g, text: '' },
]

// Each try parses the whole message again, so their number is limited.
const MAX_REPAIRED_LENGTH = 1000
const MAX_PLACES = 40

function editsOf(pattern: string, { places, text }: Repair): Edit[] {
  const matches = [...pattern.matchAll(places)].slice(0, MAX_PLACES)
  return matches.map((match) => [{ start: match.index, end: match.index + match[0].length }, text])
}

const isValidMessage = (context: Message, pattern: string): boolean =>
  isTyped(pattern) && !context.syntaxErrorOf(pattern)

/** A brace may also be missing after any word, as it is after `integer` in `{n, number, integer files by {who}`. */
const WORD_END = /(?<=[\p{L}\p{N}#])(?![\p{L}\p{N}])/gu

/** Whether a closing brace in some other place would make another valid message than `repaired`. */
function hasRivalRepair(context: Message, repaired: string): boolean {
  const rivals = [...context.pattern.matchAll(WORD_END)].map(({ index }) => context.edited(insertAt(index, '}')))
  return rivals.some((rival) => rival !== repaired && isValidMessage(context, rival))
}

/** Tries every repair. It gives a fix only if the repairs that make the message valid all produce the same text. */
function repairFixes(context: Message): Fix[] {
  const { pattern } = context
  if (pattern.length > MAX_REPAIRED_LENGTH) return []
  const tries = [
    ...REPAIRS_THROUGHOUT.map((repair) => context.edit(repair.title, ...editsOf(pattern, repair))),
    ...SINGLE_REPAIRS.flatMap((repair) => editsOf(pattern, repair).map((edit) => context.edit(repair.title, edit))),
  ]
  const valid = tries.filter(({ patch }) => isValidMessage(context, patch.pattern!))
  const texts = new Set(valid.map(({ patch }) => patch.pattern))
  if (texts.size !== 1) return []
  const repair = valid[0]!
  return [guessUnless(!hasRivalRepair(context, repair.patch.pattern!), repair)]
}

/**
 * Reports a plural or a select that has lost a comma or a brace, so that Yii does not see a typed placeholder at all.
 */
function unrecognizedBranches(context: Message): Diagnostic | undefined {
  if (context.isTyped || !/\bother\s*\{/.test(context.pattern)) return undefined
  const match = /\b(plural|select|selectordinal)\b/.exec(context.pattern)
  if (!match) return undefined
  const [type] = match
  return {
    message: `This does not start with "{name, ${type},", so ${PRINTED_RAW}.`,
    span: context.spanOf({ start: match.index, end: match.index + type.length }),
    fixes: repairFixes(context),
  }
}

function syntaxError(context: Message): Diagnostic | undefined {
  const error = context.icuMessage?.parseError
  if (!error) return undefined
  const isReportedByOtherRule = {
    other: context.placeholders.some(lacksOther),
    type: context.placeholders.some(hasUnknownType),
    conflict: true,
    param: true,
    syntax: false,
  }
  if (isReportedByOtherRule[error.kind]) return undefined
  const start = Math.min(error.at, context.pattern.length - 1)
  return {
    message: `${error.reason}, so ${PRINTED_RAW}.`,
    span: context.spanOf({ start, end: start + 1 }),
    fixes: repairFixes(context),
  }
}

/** The counts that are tried to see whether a plural has a branch for every whole number. */
const COUNTS = Array.from({ length: 201 }, (_, count) => count)

/** In Russian, say, `other` is only for fractions, so a plural can have a branch for every count without it. */
function coversAllCounts(context: Message, { kind, branches, offset }: Placeholder): boolean {
  const keys = branches.map(({ key }) => key.text)
  const isCovered = (count: number): boolean =>
    keys.includes(`=${count}`) || keys.includes(categoryOf(context.server.locale, 'cardinal', count - offset))
  return kind === 'plural' && COUNTS.every(isCovered)
}

/** Whether a selector is meant as it is written, and so is not a translated or misspelt `other`. */
function isRealSelector(selector: string, placeholder: Placeholder, inSource: Placeholder | undefined): boolean {
  if (isPluralType(placeholder.kind)) return PLURAL_KEYWORDS.includes(selector) || /^[=\d]/.test(selector)
  return !inSource || branchFor(inSource, selector) !== undefined
}

/** A fix that adds the missing branch `other`, by copying the last branch or by renaming its selector. */
function addOtherFix(context: Message, placeholder: Placeholder): Fix {
  const { branches, kind } = placeholder
  const last = branches.at(-1)!
  const selector = last.key.text
  const inSource = counterpartInSource(context, placeholder)
  if (isRealSelector(selector, placeholder, inSource)) {
    const copy = context.edit(`Copy ${selector} as other`, insertAfter(last, ` other{${last.body.text}}`))
    return guessUnless(coversAllCounts(context, placeholder), copy)
  }
  const isOtherInSource = inSource?.branches[branches.length - 1]?.key.text === 'other'
  // An unknown selector on the last of several branches of a plural is surely a translated `other`. On a lone branch it
  // may be any form.
  const endsPlural = isPluralType(kind) && branches.length > 1
  const isSure = isTypoOf(selector, 'other') || isOtherInSource || endsPlural
  return guessUnless(isSure, context.edit(`Rename ${selector} to other`, [last.key, 'other']))
}

/** Works out which of ICU's types was meant by the placeholder's unknown type: `plurale` stands for `plural`. */
function intendedType(context: Message, placeholder: Placeholder): { type: string; isSure: boolean } {
  const inSource = counterpartInSource(context, placeholder)?.kind
  if (inSource) return { type: inSource, isSure: true }
  const { kind } = placeholder
  if (kind === 'int' || kind === 'integer') return { type: 'number', isSure: true }
  if (TEXT_TYPES.includes(kind)) return { type: 'select', isSure: false }
  const types = isWrittenWithBranches(placeholder) ? BRANCHING_TYPES : SIMPLE_TYPES
  const type = kind.startsWith('int') ? 'number' : nearestOf(kind, types)!
  return { type, isSure: isTypoOf(kind, type) }
}

/** ICU has no type for text, since a placeholder without a type prints it. */
const TEXT_TYPES = ['string', 'str', 'text']

const isTypedAsText = (placeholder: Placeholder): boolean =>
  TEXT_TYPES.includes(placeholder.kind) && !isWrittenWithBranches(placeholder)

/** A fix that turns every `{name, string}` into `{name}`. Dropping a style as well is a guess. */
function dropTextTypesFix(context: Message): Fix {
  const typed = context.placeholders.filter(isTypedAsText)
  const edits = typed.map((placeholder): Edit => [placeholder, `{${placeholder.name}}`])
  const isSure = typed.every((placeholder) => styleOf(placeholder) === '')
  return guessUnless(isSure, context.edit('Drop the type', ...edits))
}

function typeFix(context: Message, placeholder: Placeholder): Fix {
  const hasTypeInSource = Boolean(counterpartInSource(context, placeholder)?.kind)
  if (isTypedAsText(placeholder) && !hasTypeInSource) return dropTextTypesFix(context)
  const { type, isSure } = intendedType(context, placeholder)
  return guessUnless(isSure, useText(context, type, trimmed(placeholder.parts[1]!)))
}

/**
 * The text that prints a placeholder's param as a number: `#` directly inside a plural on that param, and elsewhere
 * `{name, number}`.
 */
function asNumber(placeholder: Placeholder): string {
  const [parent] = ancestorsOf(placeholder)
  const isInOwnPlural = parent?.name === placeholder.name && isPluralType(parent.kind) && parent.offset === 0
  return isInOwnPlural ? '#' : `{${placeholder.name}, number}`
}

/** The fix is a guess, since a number gets grouping marks that text does not: the year 2024 would print as 2,024. */
function asNumberFixes(context: Message, placeholders: Placeholder[]): Fix[] {
  const [first] = placeholders
  if (!first) return []
  const edits = placeholders.map((placeholder): Edit => [placeholder, asNumber(placeholder)])
  const isValid = !context.syntaxErrorOf(context.edited(...edits))
  return isValid ? [asGuess(context.edit(`Use ${asNumber(first)}`, ...edits))] : []
}

export const REFUSED_MESSAGES: Rule<Message>[] = [
  {
    code: 'message-syntax',
    severity: 'warning',
    description:
      'The message is not valid, often because it has lost a comma or a brace. It is then printed as it is written, or the page throws.',
    example: messageCase('{n, plural, one{# file} other{# files}', { n: 2 }),
    silences,
    check: (context) => unrecognizedBranches(context) ?? syntaxError(context),
  },
  {
    code: 'missing-other-branch',
    severity: 'warning',
    description:
      'A `plural`, a `select` or a `selectordinal` has no branch `other`. ICU needs that branch in every language, and its name must not be translated.',
    example: messageCase('{n, plural, one{# pedido} otros{# pedidos}}', { n: 2 }),
    silences,
    check: (context) =>
      placeholdersWhere(context, lacksOther).map((placeholder) => ({
        message: `This ${placeholder.kind} has no branch other, which ICU needs in every language and never in translation. With intl, ${PRINTED_RAW}.`,
        span: context.spanOf(trimmed(placeholder.parts[1]!)),
        fixes: [addOtherFix(context, placeholder)],
      })),
  },
  {
    code: 'unknown-argument-type',
    severity: 'warning',
    description:
      'A placeholder has a type that ICU does not know, often a translated or misspelt `plural` or `number`. Text needs no type, so `{name, string}` is wrong too.',
    example: messageCase('{n, plurale, one{# posto} other{# posti}}', { n: 2 }),
    silences,
    check: (context) =>
      placeholdersWhere(context, hasUnknownType).map((placeholder) => {
        const written = trimmed(placeholder.parts[1]!)
        return {
          message: `ICU has no type ${describeValue(written.text)}, so ${PRINTED_RAW}.`,
          span: context.spanOf(written),
          fixes: [typeFix(context, placeholder)],
        }
      }),
  },
  {
    code: 'argument-type-conflict',
    severity: 'warning',
    description:
      'The message uses one param in two ways, such as text in `{n}` and a number in `{n, plural, …}`. With intl, PHP does not allow that.',
    example: messageCase('{n} {n, plural, one{file} other{files}}', { n: 2 }),
    check: (context) => {
      const { withIntl, icuMessage, placeholders } = context
      const error = icuMessage?.parseError
      if (!withIntl || error?.kind !== 'conflict') return undefined
      const conflicting = placeholders.find(({ start }) => start === error.at) ?? placeholders[0]
      if (!conflicting) return undefined
      // PHP gives a param one type. Text, as in `{n}`, and an integer, as in `{n, number, integer}`, both conflict with
      // a number.
      const otherUses = placeholders.filter(
        (use) => use.name === conflicting.name && (!use.kind || styleOf(use) === 'integer'),
      )
      return {
        message: `${error.reason}, which PHP does not allow, so ${PRINTED_RAW}. Write it as a number everywhere, or pass it a second time by another name.`,
        span: context.spanOf(otherUses[0] ?? conflicting),
        fixes: asNumberFixes(context, otherUses),
      }
    },
  },
]
