/**
 * Laravel's placeholders, such as `:name`. This follows `makeReplacements()` in
 * https://github.com/illuminate/translation/blob/v8.83.26/Translator.php
 * A placeholder has no mark at its end, so `:name` is also filled in `:names` and in `:nameさん`.
 */
import { capitalize, escapeRegExp } from '../../../support/text.ts'
import type { CatalogueEntry } from '../entry.ts'
import { spanOfMatch } from '../variant.ts'
import { distinct, type ReplacedSyntax, type Placeholder, type Stray } from './compare.ts'
import { frameworkParams, paramsOfCustomRule } from './laravel-params.ts'
import { Replacer } from './replacer.ts'

/** Matches a colon and a word. A Latin word ends where another script starts, but Cyrillic has look-alike letters. */
const COLON_WORD = /:(\p{Script=Latin}[\p{Script=Latin}\p{Script=Cyrillic}\p{M}\d_]*|\p{L}[\p{L}\p{M}]*)/gu

/** Matches a name as programmers write it, such as `name`, `userName` or `user_id`. */
const PARAM_NAME = /^[a-z]\w+$/

/** Matches text whose end a colon may follow as punctuation: a word, a number, a closing bracket or a closing tag. */
const ENDS_A_PHRASE = /(?:[\p{L}\p{M}\p{N}:)\]*]|<\/\w+>)$/u

/** Matches text that ends in a letter of a script such as Chinese, which puts no space before a placeholder. */
const ENDS_IN_OTHER_SCRIPT = /(?!\p{Script=Latin})[\p{L}\p{M}]$/u

/** Matches text that ends inside a tag, or in an address. A colon there is the syntax of CSS, or of the address. */
const ENDS_IN_CODE = /style=["'][^"']*$|(?:mailto|tel|\/\/\S*[^\s/=])$/

/** How much of the text before a colon is looked at. */
const REACH = 60

function likelihoodOf(name: string, before: string, after: string): Stray['likelihood'] {
  if (ENDS_IN_CODE.test(before)) return 'possible'
  if (!ENDS_A_PHRASE.test(before)) {
    const isEmoji = after === ':'
    // French puts a space before its colons, so after a word `:Name` may only have lost the space that follows.
    const isCapitalizedParam = /^[A-Z]\w+$/.test(name) && /^$|[,.(] ?$/.test(before)
    return (PARAM_NAME.test(name) || isCapitalizedParam) && !isEmoji ? 'certain' : 'likely'
  }
  if (PARAM_NAME.test(name) && ENDS_IN_OTHER_SCRIPT.test(before)) return 'likely'
  // Machine translation writes `campo:atributo`. Finnish and Swedish put short endings after capitals, as in `URL:n`.
  // German has `Nutzer:innen`.
  const joinsTwoWords = /\p{Ll}$/u.test(before) && /^(?!innen)[a-z]{4}/.test(name)
  return joinsTwoWords ? 'likely' : 'possible'
}

function colonWordsIn(text: string): Stray[] {
  return [...text.matchAll(COLON_WORD)].map((match) => {
    const { start, end } = spanOfMatch(match)
    const name = match[1]!
    const before = text.slice(Math.max(0, start - REACH), start)
    return { name, written: match[0], start, end, likelihood: likelihoodOf(name, before, text.charAt(end)) }
  })
}

/** Whether a source's colon starts a placeholder, and does not join two words as in `cache:clear`. */
const standsApart = (source: string, { start }: Stray): boolean => !/[\w:]/.test(source.charAt(start - 1))

/** The param behind `:Name` and `:NAME` is `name`. */
function paramOf(name: string): string {
  return name === name.toUpperCase() ? name.toLowerCase() : name.charAt(0).toLowerCase() + name.slice(1)
}

function placeholdersOf(source: string): Placeholder[] {
  const words = colonWordsIn(source).filter((word) => standsApart(source, word) && /^\w+$/.test(word.name))
  return words.map(({ name, written }) => ({ name: paramOf(name), written }))
}

export const hasColonPlaceholder = (source: string): boolean =>
  source.includes(':') && placeholdersOf(source).some(({ name }) => PARAM_NAME.test(name))

const spellingsOf = (name: string): Placeholder[] =>
  [name.toUpperCase(), capitalize(name), name].map((spelling) => ({ name, written: `:${spelling}` }))

/** `:NAME` prints its value in capitals. `:Name` changes only the first character, which a sample's mark is. */
function inCaseOf(value: string, { name, written }: Placeholder): string {
  return written !== `:${name}` && written === `:${name.toUpperCase()}` ? value.toUpperCase() : value
}

/** Matches a name that is parted from its colon, as in `: name` or `:@name`, or has the marks of `{name}` or `%name%`. */
function damagedColon(name: string): RegExp {
  const word = String.raw`${escapeRegExp(name)}(?![\p{Script=Latin}\d_])`
  return new RegExp(String.raw`(?::[\s\p{Cf}]+|:[@#]|：\s*|;)${word}|\{${word}\}|%${word}%`, 'u')
}

/** A source's `:sizeKB` or `:widthx` may be the param `size` or `width`, followed by such a unit or ending. */
const UNIT = /^(?:[dhmsx]|px|th|k[gm]|ms|min|sec|[KMG]B|\d+)$/i

/** `isPlural` says that the entry goes through `trans_choice()`, which passes `count`. */
export function colonSyntax({ key, sources, translator, isBase }: CatalogueEntry, isPlural: boolean): ReplacedSyntax {
  const sourceWords = new Set(sources.flatMap(colonWordsIn).map(({ name }) => name))
  const inSources = distinct(sources.flatMap(placeholdersOf))
  const sourceNames = inSources.map(({ name }) => name)
  const framework = translator === 'laravel' ? frameworkParams(key) : undefined
  const frameworkNames = framework ? [...framework.own, ...framework.others] : paramsOfCustomRule(key, sourceNames)
  const passed = [...sourceNames, ...frameworkNames, ...(isPlural ? ['count'] : [])]
  const replacer = new Replacer([...inSources, ...passed.flatMap(spellingsOf)])
  const ownPlaceholders = (framework?.own ?? []).map((name) => ({ name, written: `:${name}` }))

  function mayBePassed({ name }: Stray, filled: Set<string>): boolean {
    // A project may give a rule params of its own, and then its base language is the first to print them.
    if (framework) return isBase === true
    // `trans_choice()` also prints a text without bars, and any text may serve as the message of a validation rule.
    if (name === 'count' || paramOf(name) === 'attribute') {
      return sourceNames.every((sourceName) => filled.has(sourceName))
    }
    return sourceNames.some((other) => other.startsWith(name) && UNIT.test(other.slice(name.length)))
  }

  return {
    expected: sources.length > 0 ? inSources : ownPlaceholders,
    read(text) {
      const { filled, rest } = replacer.blankOut(text)
      // What the source has too is either a param or ordinary text, and is right in both cases.
      const strays = colonWordsIn(rest).filter(({ name }) => !sourceWords.has(name))
      return { filled, rest, strays: strays.map((stray) => ({ ...stray, mayBePassed: mayBePassed(stray, filled) })) }
    },
    damaged: damagedColon,
    print: (variant) => replacer.print(variant, inCaseOf),
  }
}
