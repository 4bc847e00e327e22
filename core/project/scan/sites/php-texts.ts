/** Text that says by itself that it is a pattern, wherever it stands. */
import type { Literal } from './literal.ts'
import { looksLikeDatePattern, type Use } from './site.ts'

interface TextRow {
  /** It is asked only of a text that has this. */
  prefix: string
  /** True where the text would mean something else to a script, as it does in a template. */
  isServersOnly: boolean
  /** True for one of several rules with bars between them, to which other rules may be joined. */
  isRule: boolean
  find: (literal: Literal) => [Literal, Use][]
}

function yiiPattern(literal: Literal): [Literal, Use][] {
  // A stream such as php://memory, and an image such as php:8.2-fpm or php:latest, are no patterns.
  const isPattern = /^php:(?![/ ]|\d\b)/.test(literal.text) && looksLikeDatePattern(literal.text.slice('php:'.length))
  return isPattern ? [[literal, { by: 'yii', kind: 'datetime', neverIntl: true }]] : []
}

/** Laravel takes several patterns with commas between them, and one with a comma in double quotes. */
function laravelRule(literal: Literal): [Literal, Use][] {
  const rule = /(?<=^date_format:|\|date_format:)[^|]+/.exec(literal.text)
  if (!rule) return []
  return [...rule[0].matchAll(/(?<=(?:^|,)")[^"]+|(?<=^|,)[^,"]+(?=,|$)/g)].map(({ 0: pattern, index }) => [
    literal.slice(rule.index + index, rule.index + index + pattern.length),
    { by: 'php', reads: true, validates: true },
  ])
}

export const TEXTS: TextRow[] = [
  { prefix: 'php:', isServersOnly: false, isRule: false, find: yiiPattern },
  { prefix: 'date_format:', isServersOnly: true, isRule: true, find: laravelRule },
]

export const TEXT_SIGNS = TEXTS.map(({ prefix }) => prefix)
