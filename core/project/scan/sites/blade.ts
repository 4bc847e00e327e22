/** Finds the patterns in Blade and Twig templates. */
import { attempt } from '../../../support/errors.ts'
import { cQuoting, Literal } from './literal.ts'
import { phpSites } from './php-sites.ts'
import { looksLikeDatePattern, type Site, type Use } from './site.ts'

/** Keeps every place where it is. */
const blanked = (source: string, unused: RegExp): string => source.replace(unused, (text) => ' '.repeat(text.length))

/** What starts a piece of PHP in Blade, and what ends it. A directive ends where its bracket closes. */
const BLADE_OPENERS = /@?\{\{\{?|\{!!|(?<![\w@])@php\b(?!\s*\()|(?<![\w@])@\w+[ \t]*\(|(?<=\s):[\w-]+="/g
const BLADE_CLOSERS: [start: string, end: string][] = [
  ['{{{', '}}}'],
  ['{{', '}}'],
  ['@{{', '}}'],
  ['{!!', '!!}'],
  [':', '"'],
  ['@php', '@endphp'],
]

function closingBracket(source: string, from: number): number {
  const pieces = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[()]/gs
  const text = source.slice(from, from + 20_000)
  let depth = 1
  for (const { 0: piece, index } of text.matchAll(pieces))
    if ((depth += piece === '(' ? 1 : piece === ')' ? -1 : 0) === 0) return from + index
  return -1
}

export function bladeSites(template: string, file: string): Site[] {
  const source = blanked(template, /\{\{--[^]*?(?:--\}\}|$)|@verbatim\b[^]*?(?:@endverbatim|$)/g)
  const sites = /<\?(php\b|=)/.test(source) ? phpSites(source, file) : []
  let from = 0
  for (const { 0: opener, index } of source.matchAll(BLADE_OPENERS)) {
    if (index < from) continue
    const start = index + opener.length
    const isDirective = opener.endsWith('(')
    const end = isDirective
      ? closingBracket(source, start)
      : source.indexOf(BLADE_CLOSERS.find(([one]) => opener.startsWith(one))![1], start)
    // What is never closed ends the template's code.
    from = end < 0 ? (isDirective ? start + 20_000 : source.length) : end
    if (end < 0 || opener.startsWith('@{')) continue
    const loop = /^@(foreach|forelse|for)\b/.exec(opener)?.[1]?.replace('forelse', 'foreach')
    const [before, after] = opener === '@php' ? ['<?php ', ';'] : [`<?php ${loop ?? 'f'}(`, ');']
    // Braces and attributes may also be those of a script's own templates, which are no PHP.
    sites.push(
      ...(attempt(() => phpSites(before + source.slice(start, end) + after, file, start - before.length)) ?? []),
    )
  }
  // A rule in a view, such as date_format:yyyy-MM-dd, is one for a script's validator.
  return sites.filter(({ part }) => !part)
}

const TEXT = String.raw`(?<quote>['"])(?<raw>(?:(?!\k<quote>)[^\\]|\\.)*)\k<quote>\s*[,)]`
const TWIG_CALLS: [RegExp, Use][] = [
  [
    new RegExp(String.raw`(?:\|\s*date|\.format|\.translatedFormat)\(\s*(?:format\s*[=:]\s*)?${TEXT}`, 'dg'),
    { by: 'php' },
  ],
  [
    new RegExp(String.raw`\|\s*format_(?:date|time|datetime)\([^()]{0,200}?pattern\s*[=:]\s*${TEXT}`, 'dg'),
    { by: 'icu' },
  ],
]

export function twigSites(template: string): Site[] {
  const source = blanked(template, /\{#[^]*?(?:#\}|$)|\{%-?\s*verbatim\s*-?%\}[^]*?(?:endverbatim|$)/g)
  return [...source.matchAll(/\{\{[^]*?(?:\}\}|$)|\{%[^]*?(?:%\}|$)/g)].flatMap(({ 0: tag, index: statement }) =>
    TWIG_CALLS.flatMap(([call, use]) =>
      [...tag.matchAll(call)].flatMap(({ groups, indices }) => {
        const literal = new Literal([
          { raw: groups!.raw!, start: statement + indices!.groups!.raw![0], quoting: cQuoting(groups!.quote!) },
        ])
        // Craft's filter takes a prefix for the dialect.
        return looksLikeDatePattern(literal.text) && !/^(php|icu):/.test(literal.text)
          ? [{ literal, use, statement }]
          : []
      }),
    ),
  )
}
