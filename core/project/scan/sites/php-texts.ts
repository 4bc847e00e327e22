/** The table of strings that are patterns wherever they stand, such as `'php:Y-m-d'` or `'date_format:Y-m-d'`. */
import { PHP_PREFIX, splitPhpPrefix } from '../../../patterns/php-prefix.ts'
import type { Literal } from './literal.ts'
import { looksLikeDatePattern, type Site } from './site.ts'

type FoundPattern = Pick<Site, 'literal' | 'use'>

interface TextRow {
  /** The row applies only to a text that contains this. */
  marker: string
  /** True where the text is one of Laravel's rules, which are joined by bars, as in `required|date_format:Y-m-d`. */
  isLaravelRule: boolean
  find: (literal: Literal) => FoundPattern[]
}

/** Matches what follows `php:` in a stream (`php://memory`), in a sentence, or in a Docker image (`php:8.2-fpm`). */
const NOT_A_PATTERN = /^(?:[/ ]|\d\b)/

function yiiPattern(literal: Literal): FoundPattern[] {
  const { isPhp, pattern } = splitPhpPrefix(literal.text)
  if (!isPhp || NOT_A_PATTERN.test(pattern) || !looksLikeDatePattern(pattern)) return []
  return [{ literal, use: { consumer: 'yii', kind: 'datetime', neverIntl: true } }]
}

/** Matches what follows `date_format:`, up to the bar before the next rule. */
const RULE_ARGUMENTS = /(?<=^date_format:|\|date_format:)[^|]+/

/** Matches each pattern in a list such as `Y-m-d,"j F, Y"`. A pattern that has a comma itself is in double quotes. */
const LISTED_PATTERN = /(?<=(?:^|,)")[^"]+|(?<=^|,)[^,"]+(?=,|$)/g

function laravelRule(literal: Literal): FoundPattern[] {
  const list = RULE_ARGUMENTS.exec(literal.text)
  if (!list) return []
  return [...list[0].matchAll(LISTED_PATTERN)].map((match) => {
    const start = list.index + match.index
    return {
      literal: literal.slice(start, start + match[0].length),
      use: { consumer: 'php', reads: true, validates: true },
    }
  })
}

export const TEXTS: TextRow[] = [
  { marker: PHP_PREFIX, isLaravelRule: false, find: yiiPattern },
  { marker: 'date_format:', isLaravelRule: true, find: laravelRule },
]

export const TEXT_PREFILTERS = TEXTS.map(({ marker }) => marker)
