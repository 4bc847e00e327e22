/** Apostrophes, signs and styles in a message that are not taken as they were meant. */
import type { Fix } from '../../cases/case.ts'
import { convertPattern } from '../../convert/convert.ts'
import { isDateStyle } from '../../dates/icu/styles.ts'
import { isPluralType } from '../../messages/icu-syntax.ts'
import { trimmed, type Slice } from '../../messages/outline.ts'
import { kindOf } from '../../messages/params.ts'
import { ancestorsOf, type Placeholder } from '../../messages/placeholders.ts'
import { isStyleWord, NUMBER_WORDS, skeletonIn } from '../../messages/styles.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { describeValue } from '../../support/errors.ts'
import { isTypoOf } from '../../support/names.ts'
import { escapeRegExp } from '../../support/text.ts'
import { choiceOf, guessUnless, messageCase, type Diagnostic, type Rule } from '../rule.ts'
import { some, twinInSource } from './shared.ts'

const matchesIn = ({ text, start }: Slice, expression: RegExp): Edit[0][] =>
  [...text.matchAll(expression)].map(({ 0: found, index }) => ({
    start: start + index,
    end: start + index + found.length,
  }))

const directly = ({ branches }: Placeholder, expression: RegExp): Edit[0][] =>
  branches.flatMap(({ texts }) => texts.flatMap((text) => matchesIn(text, expression)))

function unknownStyle(s: Message, placeholder: Placeholder): Diagnostic | [] {
  const { kind } = placeholder
  const [, type, style] = placeholder.parts
  const word = style && trimmed(style)
  if (!word?.text || skeletonIn(word.text) !== undefined) return []
  if (kindOf(kind) === 'date' && word.text.startsWith('php:')) {
    const { pattern, losses } = convertPattern(word.text.slice(4), { from: 'php', to: 'icu' })
    return {
      message: 'A message knows no php: prefix. Its styles are ICU patterns.',
      span: s.spanOf(word),
      fix: guessUnless(losses.length === 0, s.edit(`Use ${pattern}`, [style!, pattern])),
    }
  }
  if (kindOf(kind) === 'date' && isStyleWord(word.text)) {
    const meant = twinInSource(s, placeholder)?.parts[2]?.text.trim() ?? ''
    return {
      message: `The styles are short, medium, long and full, in English in every language. ICU takes ${describeValue(word.text)} for a pattern.`,
      span: s.spanOf(word),
      ...(isDateStyle(meant) && { fix: s.edit(`Use ${meant}`, [word, meant]) }),
    }
  }
  if (kind !== 'number' || NUMBER_WORDS.includes(word.text.toLowerCase()) || /[\d#@]/.test(word.text)) return []
  // Any other word may be a translated or a misspelt percent or currency.
  const theirs = twinInSource(s, placeholder)?.parts[2]?.text.trim() ?? ''
  const meant = NUMBER_WORDS.find((known) => known === theirs || isTypoOf(word.text, known))
  const drop = s.edit('Drop the style', [{ start: type!.end, end: style!.end }, ''])
  return {
    message: `ICU has the number styles ${NUMBER_WORDS.join(', ')}. It takes ${describeValue(word.text)} for a pattern, and prints it before the number.`,
    span: s.spanOf(word),
    fix: meant ? s.edit(`Use ${meant}`, [word, meant]) : guessUnless(word.text === 'decimal', drop),
  }
}

/** Quotes around a name that nothing fills in may be ICU's own way to print braces. After a letter it is an elision. */
function isQuotedOnPurpose(s: Message, [start, end]: [number, number]): boolean {
  if (/\p{L}/u.test(s.pattern.charAt(start - 1))) return false
  const isFilled = ({ name }: Placeholder): boolean =>
    Object.hasOwn(s.params, name) ||
    (s.source !== undefined && new RegExp(`(?<!')\\{${escapeRegExp(name)}\\b`).test(s.source))
  return !s.placeholders.some((one) => one.start > start && one.start < end && isFilled(one))
}

export const MESSAGE_TEXT: Rule<Message>[] = [
  {
    code: 'unknown-argument-style',
    severity: 'warning',
    description: 'A style is a word that ICU does not know, or a `php:` pattern.',
    example: messageCase('{kg, number, decimal} kg', { kg: 72.4 }),
    check: (s) => some(s, ({ parts }) => parts[2]).flatMap((placeholder) => unknownStyle(s, placeholder)),
  },
  {
    code: 'apostrophe-hides-placeholder',
    severity: 'warning',
    description: 'With intl, an apostrophe before a placeholder makes ICU take it as quoted text.',
    example: messageCase("{n, number} photos d'{author}", { n: 2, author: 'Anne' }, { locale: 'fr-FR' }),
    check: (s) => {
      const hiding = (s.withIntl ? (s.reading?.quotes.slice(0, 50) ?? []) : []).filter(([start, end]) =>
        s.placeholders.some((placeholder) => placeholder.start > start && placeholder.start < end),
      )
      // Once one is mended, the one that closed its quote could open another.
      const all = hiding[0] ? [...s.pattern.matchAll(/(?<!')'(?=\{)|(?<=\})'(?!')/g)].map(({ index }) => index) : []
      const places = [...new Set([...hiding.map(([start]) => start), ...all])]
      const isElision = (at: number): boolean => /\p{L}/u.test(s.pattern.charAt(at - 1))
      const isSure = hiding.every((quote) => !isQuotedOnPurpose(s, quote))
      const use = (text: string): Fix =>
        guessUnless(isSure, s.edit(`Use ${text}`, ...places.map((start): Edit => [{ start, end: start + 1 }, text])))
      // Quotes around a placeholder may be those of an HTML attribute, which have to stay straight.
      const choices = places.every(isElision) ? [use('’'), use("''")] : [use("''")]
      return hiding.map(([start]) => ({
        message: 'To ICU this apostrophe opens a quote, so the placeholder after it is printed as a number in braces.',
        span: s.spanOf({ start, end: start + 1 }),
        ...choiceOf(choices),
      }))
    },
  },
  {
    code: 'doubled-apostrophe',
    severity: 'warning',
    description: "A message that ICU never sees has `''` inside a word.",
    example: messageCase("l''espace de {user}", { user: 'Luc' }, { locale: 'fr-FR' }),
    check: (s) => {
      const places =
        s.isTyped && s.withIntl ? [] : matchesIn({ text: s.pattern, start: 0, end: 0 }, /(?<=\p{L})''(?=[\p{L}{])/gu)
      const fix = s.edit('Use ’', ...places.map((place): Edit => [place, '’']))
      return places.map((place) => ({
        message: `Only ICU makes one apostrophe of two, and ${s.isTyped ? 'without intl there is none' : 'Yii hands it no message without a typed placeholder'}. Both are printed.`,
        span: s.spanOf(place),
        fix,
      }))
    },
  },
  {
    code: 'hash-misread',
    severity: 'warning',
    description: 'A `#` of markup stands in a plural, or a `#` for the number stands in a `select` inside one.',
    example: messageCase('{n, plural, other{{who, select, me{my # guests} other{their # guests}}}}', {
      n: 5,
      who: 'me',
    }),
    check: (s) =>
      some(s, ({ branches }) => branches.length > 0).flatMap((placeholder): Diagnostic[] => {
        if (isPluralType(placeholder.kind))
          return directly(placeholder, /(?<=&|=")#/g).map((place) => ({
            message: 'In a plural this # becomes the number too. Pass the markup as a param.',
            span: s.spanOf(place),
          }))
        const plural =
          s.withIntl && placeholder.kind === 'select' && ancestorsOf(placeholder).find(({ kind }) => kind === 'plural')
        if (!plural) return []
        const [places, number] = [directly(placeholder, /(?<!&|=")#(?![\p{L}\p{N}{])/gu), `{${plural.name}, number}`]
        const fix = s.edit(`Use ${number}`, ...places.map((place): Edit => [place, number]))
        return places.map((place) => ({
          message: 'ICU replaces # only directly in a plural. In a select it stays a #.',
          span: s.spanOf(place),
          fix,
        }))
      }),
  },
  {
    code: 'placeholder-out-of-reach',
    severity: 'warning',
    description: 'With intl, a named placeholder stands in a branch of `selectordinal` or `choice`.',
    example: messageCase('{n, selectordinal, one{{n}st} other{#th}}', { n: 1 }),
    check: (s) =>
      some(s, ({ name, parent }) => s.withIntl && parent && !/^\d+$/.test(name)).flatMap((placeholder) => {
        const outer = ancestorsOf(placeholder).find(({ kind }) => kind === 'selectordinal' || kind === 'choice')
        if (!outer) return []
        const isNumber =
          outer === placeholder.parent![0] &&
          outer.name === placeholder.name &&
          outer.kind !== 'choice' &&
          placeholder.branches.length === 0
        return {
          message: `Yii does not look into a ${outer.kind}, so ICU gets no value for ${placeholder.name} here. Move it out of the branches.`,
          span: s.spanOf(placeholder),
          ...(isNumber && { fix: s.edit('Use #', [placeholder, '#']) }),
        }
      }),
  },
]
