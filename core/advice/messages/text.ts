/** Rules on apostrophes, `#` signs and styles in a message that are not taken as they were meant. */
import { convertPattern } from '../../convert/convert.ts'
import { isDateStyle } from '../../dates/icu/styles.ts'
import { isPluralType } from '../../messages/icu-syntax.ts'
import { trimmed, type Slice } from '../../messages/outline.ts'
import { kindOf } from '../../messages/params.ts'
import { ancestorsOf, type Placeholder } from '../../messages/placeholders.ts'
import { isStyleWord, NUMBER_WORDS, skeletonIn } from '../../messages/styles.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { splitPhpPrefix } from '../../patterns/php-prefix.ts'
import { describeValue } from '../../support/errors.ts'
import { isTypoOf } from '../../support/names.ts'
import { escapeRegExp } from '../../support/text.ts'
import { guessUnless, messageCase, type Diagnostic, type Rule } from '../rule.ts'
import { counterpartInSource, placeholdersWhere, styleOf, useText } from './shared.ts'

/** A part of the message. */
type Place = Edit[0]

function matchesIn({ text, start }: Pick<Slice, 'text' | 'start'>, expression: RegExp): Place[] {
  return [...text.matchAll(expression)].map((match) => ({
    start: start + match.index,
    end: start + match.index + match[0].length,
  }))
}

/** The matches in the text of a placeholder's branches, leaving out any placeholders that are nested in that text. */
const matchesInBranches = ({ branches }: Placeholder, expression: RegExp): Place[] =>
  branches.flatMap(({ texts }) => texts.flatMap((text) => matchesIn(text, expression)))

/** `style` is the placeholder's style without the spaces around it. */
function wrongDateStyle(context: Message, placeholder: Placeholder, style: Slice): Diagnostic | undefined {
  const format = splitPhpPrefix(style.text)
  if (format.isPhp) {
    const { pattern, losses } = convertPattern(format.pattern, { from: 'php', to: 'icu' })
    return {
      message: 'A message knows no php: prefix. Its styles are ICU patterns.',
      span: context.spanOf(style),
      fixes: [guessUnless(losses.length === 0, useText(context, pattern, placeholder.parts[2]!))],
    }
  }
  if (!isStyleWord(style.text)) return undefined
  const inSource = styleOf(counterpartInSource(context, placeholder))
  return {
    message: `The styles are short, medium, long and full, in English in every language. ICU takes ${describeValue(style.text)} for a pattern.`,
    span: context.spanOf(style),
    fixes: isDateStyle(inSource) ? [useText(context, inSource, style)] : [],
  }
}

function wrongNumberStyle(context: Message, placeholder: Placeholder, style: Slice): Diagnostic | undefined {
  const isPattern = /[\d#@]/.test(style.text)
  if (isPattern || NUMBER_WORDS.includes(style.text.toLowerCase())) return undefined
  // Any other word may be a translated or a misspelt `percent` or `currency`.
  const inSource = styleOf(counterpartInSource(context, placeholder))
  const meant = NUMBER_WORDS.find((known) => known === inSource || isTypoOf(style.text, known))
  const [, typePart, stylePart] = placeholder.parts
  const dropStyle = context.edit('Drop the style', [{ start: typePart!.end, end: stylePart!.end }, ''])
  return {
    message: `ICU has the number styles ${NUMBER_WORDS.join(', ')}. It takes ${describeValue(style.text)} for a pattern, and prints it before the number.`,
    span: context.spanOf(style),
    fixes: [meant ? useText(context, meant, style) : guessUnless(style.text === 'decimal', dropStyle)],
  }
}

function wrongStyle(context: Message, placeholder: Placeholder): Diagnostic | undefined {
  const style = trimmed(placeholder.parts[2]!)
  if (!style.text || skeletonIn(style.text) !== undefined) return undefined
  if (kindOf(placeholder.kind) === 'date') return wrongDateStyle(context, placeholder, style)
  return placeholder.kind === 'number' ? wrongNumberStyle(context, placeholder, style) : undefined
}

const placeholdersIn = (context: Message, quote: Place): Placeholder[] =>
  context.placeholders.filter(({ start }) => start > quote.start && start < quote.end)

const MAX_QUOTES = 50

/** The parts of the message that ICU takes as quoted text although they hold a placeholder. */
function quotesHidingPlaceholders(context: Message): Place[] {
  const quotes = context.icuMessage?.quotes.slice(0, MAX_QUOTES) ?? []
  return quotes.map(([start, end]) => ({ start, end })).filter((quote) => placeholdersIn(context, quote).length > 0)
}

/** Whether the apostrophe at an index follows a letter, as in the French `d'`. */
const isElision = (context: Message, index: number): boolean => /\p{L}/u.test(context.pattern.charAt(index - 1))

/**
 * Whether a quote such as `'{name}'` may be meant to print its braces. That is assumed if no param would fill the name
 * in.
 */
function isQuotedOnPurpose(context: Message, quote: Place): boolean {
  if (isElision(context, quote.start)) return false
  const isFilled = ({ name }: Placeholder): boolean => {
    const unquotedPlaceholder = new RegExp(`(?<!')\\{${escapeRegExp(name)}\\b`)
    return Object.hasOwn(context.params, name) || unquotedPlaceholder.test(context.source ?? '')
  }
  return !placeholdersIn(context, quote).some(isFilled)
}

/** Matches both apostrophes of `'{name}'`, but not an apostrophe that is doubled. */
const APOSTROPHE_BESIDE_BRACE = /(?<!')'(?=\{)|(?<=\})'(?!')/g
/** Matches the two apostrophes of `l''espace` or `d''{author}`. */
const DOUBLED_IN_WORD = /(?<=\p{L})''(?=[\p{L}{])/gu

/** Matches the `#` of `&#160;` or `href="#"`. */
const HASH_OF_MARKUP = /(?<=&|=")#/g

/** Matches a `#` that stands for the number: one that is no markup, and starts no word such as `#1` or `#tag`. */
const HASH_FOR_NUMBER = /(?<!&|=")#(?![\p{L}\p{N}{])/gu

function misreadHashes(context: Message, placeholder: Placeholder): Diagnostic[] {
  if (isPluralType(placeholder.kind)) {
    return matchesInBranches(placeholder, HASH_OF_MARKUP).map((place) => ({
      message: 'In a plural this # becomes the number too. Pass the markup as a param.',
      span: context.spanOf(place),
    }))
  }
  if (!context.withIntl || placeholder.kind !== 'select') return []
  const plural = ancestorsOf(placeholder).find(({ kind }) => kind === 'plural')
  if (!plural) return []
  const places = matchesInBranches(placeholder, HASH_FOR_NUMBER)
  const fixes = [useText(context, `{${plural.name}, number}`, ...places)]
  return places.map((place) => ({
    message: 'ICU replaces # only directly in a plural. In a select it stays a #.',
    span: context.spanOf(place),
    fixes,
  }))
}

/**
 * Reports a placeholder inside a `selectordinal` or a `choice`, where Yii does not find it and so passes ICU no value.
 */
function outOfReach(context: Message, placeholder: Placeholder): Diagnostic | undefined {
  const ancestors = ancestorsOf(placeholder)
  const outer = ancestors.find(({ kind }) => kind === 'selectordinal' || kind === 'choice')
  if (!outer) return undefined
  const isDirectlyInOrdinal = outer === ancestors[0] && outer.kind === 'selectordinal'
  const printsItsNumber = outer.name === placeholder.name && placeholder.branches.length === 0
  return {
    message: `Yii does not look into a ${outer.kind}, so ICU gets no value for ${placeholder.name} here. Move it out of the branches.`,
    span: context.spanOf(placeholder),
    fixes: isDirectlyInOrdinal && printsItsNumber ? [useText(context, '#', placeholder)] : [],
  }
}

export const MESSAGE_TEXT: Rule<Message>[] = [
  {
    code: 'unknown-argument-style',
    severity: 'warning',
    description:
      'The style of a number or a date in a message is a word that ICU does not know, or a `php:` pattern. ICU takes either for a pattern of its own.',
    example: messageCase('{kg, number, decimal} kg', { kg: 72.4 }),
    check: (context) => {
      const styled = placeholdersWhere(context, ({ parts }) => parts[2] !== undefined)
      return styled.flatMap((placeholder) => wrongStyle(context, placeholder) ?? [])
    },
  },
  {
    code: 'apostrophe-hides-placeholder',
    severity: 'warning',
    description:
      "An apostrophe stands just before a placeholder, as in `d'{author}`. To ICU it opens a quote, so the placeholder is not filled in.",
    example: messageCase("{n, number} photos d'{author}", { n: 2, author: 'Anne' }, { locale: 'fr-FR' }),
    check: (context) => {
      const quotes = context.withIntl ? quotesHidingPlaceholders(context) : []
      if (quotes.length === 0) return undefined
      // Once an opening apostrophe is fixed, its closing apostrophe would open a new quote, so all are fixed together.
      const besideBraces = matchesIn({ text: context.pattern, start: 0 }, APOSTROPHE_BESIDE_BRACE)
      const starts = [...new Set([...quotes, ...besideBraces].map(({ start }) => start))]
      const apostrophes = starts.map((start) => ({ start, end: start + 1 }))
      // Quotes around a placeholder may be those of an HTML attribute, which have to stay straight.
      const replacements = starts.every((start) => isElision(context, start)) ? ['’', "''"] : ["''"]
      const isSure = !quotes.some((quote) => isQuotedOnPurpose(context, quote))
      const fixes = replacements.map((text) => guessUnless(isSure, useText(context, text, ...apostrophes)))
      return quotes.map(({ start }) => ({
        message: 'To ICU this apostrophe opens a quote, so the placeholder after it is printed as a number in braces.',
        span: context.spanOf({ start, end: start + 1 }),
        fixes,
      }))
    },
  },
  {
    code: 'doubled-apostrophe',
    severity: 'warning',
    description:
      "A word has `''`, which is ICU's way to write one apostrophe. But Yii hands a message to ICU only if it has intl and a placeholder has a type, so here both apostrophes are printed.",
    example: messageCase("l''espace de {user}", { user: 'Luc' }, { locale: 'fr-FR' }),
    check: (context) => {
      if (context.isTyped && context.withIntl) return undefined
      const places = matchesIn({ text: context.pattern, start: 0 }, DOUBLED_IN_WORD)
      const fixes = [useText(context, '’', ...places)]
      const reason = context.isTyped
        ? 'without intl there is none'
        : 'Yii hands it no message without a typed placeholder'
      return places.map((place) => ({
        message: `Only ICU makes one apostrophe of two, and ${reason}. Both are printed.`,
        span: context.spanOf(place),
        fixes,
      }))
    },
  },
  {
    code: 'hash-misread',
    severity: 'warning',
    description:
      'ICU puts the number in place of every `#` that stands directly in a plural, and of no other. So the `#` of markup such as `&#160;` is replaced, and a `#` in a `select` inside the plural is not.',
    example: messageCase('{n, plural, other{{who, select, me{my # guests} other{their # guests}}}}', {
      n: 5,
      who: 'me',
    }),
    check: (context) => {
      const branching = placeholdersWhere(context, ({ branches }) => branches.length > 0)
      return branching.flatMap((placeholder) => misreadHashes(context, placeholder))
    },
  },
  {
    code: 'placeholder-out-of-reach',
    severity: 'warning',
    description:
      'A placeholder with a name stands in a branch of a `selectordinal` or a `choice`. Yii does not look into those, so ICU gets no value for it.',
    example: messageCase('{n, selectordinal, one{{n}st} other{#th}}', { n: 1 }),
    check: (context) => {
      if (!context.withIntl) return undefined
      // Yii replaces names with numbers for ICU. A placeholder such as `{0}` has a number already.
      const nested = placeholdersWhere(context, ({ name, parent }) => parent !== undefined && !/^\d+$/.test(name))
      return nested.flatMap((placeholder) => outOfReach(context, placeholder) ?? [])
    },
  },
]
