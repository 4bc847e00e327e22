/** Messages that Yii prints as they are written, braces and all. */
import type { Fix } from '../../cases/case.ts'
import { categoryOf } from '../../messages/branching.ts'
import { BRANCHING_TYPES, isPluralType, SIMPLE_TYPES } from '../../messages/icu-syntax.ts'
import { isTyped, trimmed } from '../../messages/outline.ts'
import { ancestorsOf, type Placeholder } from '../../messages/placeholders.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { describeValue } from '../../support/errors.ts'
import { isTypoOf, nearestOf } from '../../support/names.ts'
import { guessUnless, messageCase, type Rule } from '../rule.ts'
import { BRANCHES } from './branches.ts'
import { PARAMS } from './params.ts'
import { before, ifSound, KEYWORDS, some, twinInSource } from './shared.ts'
import { MESSAGE_TEXT } from './text.ts'
import { TRANSLATIONS } from './translations.ts'

const RAW = 'Yii prints the message as it is written'
const TYPES = [...SIMPLE_TYPES, ...BRANCHING_TYPES]
const silences = [...BRANCHES, ...MESSAGE_TEXT, ...PARAMS, ...TRANSLATIONS]
  .map(({ code }) => code)
  .filter((code) => code !== 'apostrophe-hides-placeholder' && code !== 'message-needs-intl')
  .concat('argument-type-conflict', 'unknown-locale')

const lackingOther = (s: Message): Placeholder[] =>
  some(
    s,
    ({ kind, branches }) =>
      kind !== 'choice' && branches.length > 0 && !branches.some(({ key }) => /\bother$/.test(key.text)),
  )
const ofUnknownType = (s: Message): Placeholder[] =>
  some(s, ({ kind }) => /^\p{L}+$/u.test(kind) && !TYPES.includes(kind))

/** Each match is a place where one edit may do: its title, and what goes in place of the match. */
const SLIPS: [RegExp, title: string, text: string][] = [
  [/(?<=\})/g, 'Add the closing brace', '}'],
  [/\}/g, 'Drop this brace', ''],
  [/(?<=\}\s{0,9}),/g, 'Drop the comma', ''],
  [
    /(?<=\{\s?[\w.]{1,40})\s(?=\s?(plural|select))|(?<=\b(plural|select|selectordinal))\s(?!\s?,)/g,
    'Add the comma',
    ', ',
  ],
  [/(?<![{\w.])(?=[\w.]{1,40},\s?(plural|select))/g, 'Add the opening brace', '{'],
  [/\{(?=\{)/g, 'Drop this brace', ''],
]

/** The one edit that makes the message sound, if there is just one. */
function repair(s: Message): Fix | undefined {
  if (s.pattern.length > 1000) return undefined
  const editsOf = (slip: RegExp, text: string): Edit[] =>
    [...s.pattern.matchAll(slip)]
      .slice(0, 40)
      .map(({ 0: found, index }) => [{ start: index, end: index + found.length }, text])
  const fixes = [
    s.edit('Use plain commas', ...editsOf(/(?<=\{\s?[\w.]{1,40}|plural|select|selectordinal)[，、،]/g, ',')),
    s.edit('Drop the commas between the branches', ...editsOf(/(?<=\}\s{0,9}),(?=\s*[=\w]+\s*\{)/g, '')),
    s.edit('Use plain spaces between the branches', ...editsOf(/\u00a0(?=\s*[=\w]+\s*\{)/g, ' ')),
    ...SLIPS.flatMap(([slip, title, text]) => editsOf(slip, text).map((edit) => s.edit(title, edit))),
  ]
  const sound = fixes.filter(({ patch: { pattern = '' } }) => isTyped(pattern) && !s.refusalOf(pattern))
  return new Set(sound.map(({ patch }) => patch.pattern)).size === 1 ? sound[0] : undefined
}

/** The counts that are tried to see whether a plural has a branch for every whole number. */
const COUNTS = Array.from({ length: 201 }, (_, count) => count)

/** In Russian, say, `other` is only for fractions, so a copy of the last branch changes what no count prints. */
function coversAllCounts(s: Message, { kind, branches, offset }: Placeholder): boolean {
  const keys = branches.map(({ key }) => key.text)
  const isCovered = (count: number): boolean =>
    keys.includes(`=${count}`) || keys.includes(categoryOf(s.server.locale, 'cardinal', count - offset))
  return kind === 'plural' && COUNTS.every(isCovered)
}

function withOther(s: Message, placeholder: Placeholder): Fix {
  const { branches } = placeholder
  const { key, body } = branches.at(-1)!
  const twin = twinInSource(s, placeholder)
  const isPlural = isPluralType(placeholder.kind)
  const isMeant = isPlural
    ? KEYWORDS.includes(key.text) || /^[=\d]/.test(key.text)
    : !twin || twin.branches.some((branch) => branch.key.text === key.text)
  if (isMeant) {
    const copy = s.edit(`Copy ${key.text} as other`, [before({ start: body.end + 1 }), ` other{${body.text}}`])
    return guessUnless(coversAllCounts(s, placeholder), copy)
  }
  // A word in the last place is a translated other, unless it is all that is left of several branches.
  const hasSamePlace = twin?.branches[branches.length - 1]?.key.text === 'other'
  const isSure = isTypoOf(key.text, 'other') || hasSamePlace || (isPlural && branches.length > 1)
  return guessUnless(isSure, s.edit(`Rename ${key.text} to other`, [key, 'other']))
}

export const REFUSED_MESSAGES: Rule<Message>[] = [
  {
    code: 'message-syntax',
    severity: 'warning',
    description: 'Yii or ICU refuses a message, or a lost comma or brace makes a plural plain text.',
    example: messageCase('{n, plural, one{# file} other{# files}', { n: 2 }),
    silences,
    check: (s) => {
      const refusal = s.reading?.refusal
      const lost = !s.isTyped && /\bother\s*\{/.test(s.pattern) && /\b(plural|select|selectordinal)\b/.exec(s.pattern)
      const hasOwnRule = {
        other: lackingOther(s).length > 0,
        type: ofUnknownType(s).length > 0,
        conflict: true,
        param: true,
        syntax: false,
      }
      if (!lost && (!refusal || hasOwnRule[refusal.kind])) return false
      const [start, fix] = [Math.min(lost ? lost.index : refusal!.at, s.pattern.length - 1), repair(s)]
      return {
        message: lost ? `This does not start with "{name, ${lost[0]},", so ${RAW}.` : `${refusal!.reason}, so ${RAW}.`,
        span: s.spanOf({ start, end: start + (lost ? lost[0].length : 1) }),
        ...(fix && { fix }),
      }
    },
  },
  {
    code: 'missing-other-branch',
    severity: 'warning',
    description: 'A `plural`, `select` or `selectordinal` has no `other`.',
    example: messageCase('{n, plural, one{# pedido} otros{# pedidos}}', { n: 2 }),
    silences,
    check: (s) => {
      const lacking = lackingOther(s)
      return lacking.map((placeholder) => ({
        message: `This ${placeholder.kind} has no branch other, which ICU needs in every language and never in translation. With intl, ${RAW}.`,
        span: s.spanOf(trimmed(placeholder.parts[1]!)),
        fix: withOther(s, placeholder),
      }))
    },
  },
  {
    code: 'unknown-argument-type',
    severity: 'warning',
    description: 'A type is none of ICU’s ten.',
    example: messageCase('{n, plurale, one{# posto} other{# posti}}', { n: 2 }),
    silences,
    check: (s) =>
      ofUnknownType(s).map((placeholder) => {
        const { kind, parts } = placeholder
        const hasBranches = parts[2]?.text.includes('{') ?? false
        const twin = twinInSource(s, placeholder)
        const meant =
          twin?.kind || (/^int/.test(kind) ? 'number' : nearestOf(kind, hasBranches ? BRANCHING_TYPES : SIMPLE_TYPES)!)
        const isSure = meant === twin?.kind || isTypoOf(kind, meant) || /^int(eger)?$/.test(kind)
        const type = trimmed(parts[1]!)
        return {
          message: `ICU has no type ${describeValue(type.text)}, so ${RAW}.`,
          span: s.spanOf(type),
          fix: guessUnless(isSure, s.edit(`Use ${meant}`, [type, meant])),
        }
      }),
  },
  {
    code: 'argument-type-conflict',
    severity: 'warning',
    description: 'With intl, one name is used as two kinds, such as text and a number.',
    example: messageCase('{n} {n, plural, one{file} other{files}}', { n: 2 }),
    check: (s) => {
      const refusal = s.reading?.refusal
      const second =
        s.withIntl &&
        refusal?.kind === 'conflict' &&
        (s.placeholders.find(({ start }) => start === refusal.at) ?? s.placeholders[0])
      if (!second) return false
      const uses = s.placeholders.filter(
        ({ name, kind, parts }) => name === second.name && (!kind || parts[2]?.text.trim() === 'integer'),
      )
      const edits = uses.map((use): Edit => {
        const [parent] = ancestorsOf(use)
        const isOwn = parent?.name === use.name && isPluralType(parent.kind) && parent.offset === 0
        return [use, isOwn ? '#' : `{${use.name}, number}`]
      })
      return {
        message: `${refusal.reason}, which PHP does not allow, so ${RAW}. Write it as a number everywhere, or pass it a second time by another name.`,
        span: s.spanOf(uses[0] ?? second),
        ...(edits[0] && ifSound(s, s.edit(`Use ${edits[0][1]}`, ...edits))),
      }
    },
  },
]
