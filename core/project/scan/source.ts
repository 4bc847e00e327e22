/** The findings of one file's text, and the edits that mend them. */
import type { Case } from '../../cases/case.ts'
import { BoundedCache } from '../../support/cache.ts'
import { catalogueLanguage, phpCatalogueSites, poSites } from './sites/catalogue-sites.ts'
import { isOneField, type Judge, type Verdict } from './judge.ts'
import { Lines, type Excerpt } from './lines.ts'
import type { SourceEdit } from './sites/literal.ts'
import { phpSites } from './sites/php-sites.ts'
import { patternOf, type Site } from './sites/site.ts'
import { bladeSites, twigSites } from './sites/templates.ts'

export interface Finding {
  file: string
  /** From 1. Columns count UTF-16 code units, and point into the pattern. */
  line: number
  column: number
  endColumn: number
  code: string
  severity: 'warning' | 'note'
  message: string
  excerpt: Excerpt
  pattern: string
  /** A value for which it goes wrong, and how. */
  example?: string
  /** The pattern as it should be. */
  fix?: string
  /** Whether a scan with `fix` writes that. */
  fixable: boolean
  /** For `evaluate`, or the Playground. */
  case: Case
}

export const isScanned = (path: string): boolean =>
  /\.(php|phtml|twig)$/i.test(path) || (path.endsWith('.po') && catalogueLanguage(path) !== undefined)

export function sitesOf(text: string, path: string, name: string): Site[] {
  const language = catalogueLanguage(path)
  if (language && path.endsWith('.po')) return poSites(text, language)
  // A folder such as views/messages/new only looks like one of catalogues.
  const entries = language ? phpCatalogueSites(text, name, language) : []
  if (entries.length > 0) return entries
  if (/\.twig$/i.test(path)) return twigSites(text)
  return /\.blade\.php$/i.test(path) ? bladeSites(text, name) : phpSites(text, name)
}

export interface SourceOptions {
  wants: (warning: Verdict['warning']) => boolean
  /** Whether a site's literal may be changed to this text. */
  mayWrite: (site: Site, text: string) => boolean
}

/** A copy, so that a slice does not keep the whole file in memory. */
const copied = <T>(value: T): T => structuredClone(value)

export class SourceScan {
  /** A project writes the same few patterns again and again. */
  private readonly known = new BoundedCache<Verdict[]>(2000)

  constructor(private readonly judge: Judge) {}

  private async verdicts(
    site: Site,
    pattern: string,
    neighbours: string,
    { wants }: SourceOptions,
  ): Promise<Verdict[]> {
    const key = JSON.stringify([site.use, pattern, neighbours])
    return (
      this.known.peek(key) ?? this.known.set(key, await this.judge.verdicts(site.use, copied(pattern), neighbours))
    ).filter(({ warning }) => wants(warning))
  }

  /** One fix may bring the next to light, or mend only its own half. */
  private async mended(site: Site, neighbours: string, options: SourceOptions): Promise<SourceEdit | undefined> {
    const { literal, part: [start, end] = [0, literal.text.length] } = site
    const seen = [patternOf(site)]
    for (
      let next;
      (next = (await this.verdicts(site, seen.at(-1)!, neighbours, options)).find(({ isSafe }) => isSafe)?.fixed) !==
      undefined;
      seen.push(next)
    )
      if (seen.includes(next) || seen.length > 20) return undefined
    const text = literal.text.slice(0, start) + seen.at(-1)! + literal.text.slice(end)
    return seen.length > 1 && options.mayWrite(site, text) ? literal.editTo(text) : undefined
  }

  async scan(
    text: string,
    sites: Site[],
    file: string,
    options: SourceOptions,
  ): Promise<{ findings: Finding[]; edits: SourceEdit[] }> {
    const [findings, edits] = [[] as Finding[], [] as SourceEdit[]]
    const singles = new Map<string, Set<string>>()
    const groupOf = ({ statement, use }: Site): string => `${statement} ${use.by}`
    for (const site of sites.filter((one) => isOneField(one.use, patternOf(one))))
      singles.set(
        groupOf(site),
        (singles.get(groupOf(site)) ?? new Set<string>()).add(patternOf(site).replace(/^php:/, '')),
      )
    let lines: Lines | undefined
    let silenced: Set<number> | undefined
    for (const site of sites) {
      const [pattern, neighbours] = [patternOf(site), [...(singles.get(groupOf(site)) ?? [])].slice(0, 20).join(' ')]
      const verdicts = await this.verdicts(site, pattern, neighbours, options)
      if (verdicts.length === 0) continue
      const all = (lines ??= new Lines(text))
      const silencers = (silenced ??= all.with(/formatlab-ignore/g))
      const offsetOf = (index: number): number => site.literal.offsetOf((site.part?.[0] ?? 0) + index)
      const near = [0, ...verdicts.map(({ warning }) => warning.span.start)].map((index) => all.lineOf(offsetOf(index)))
      if (near.some((line) => silencers.has(line) || silencers.has(line - 1))) continue
      const edit = await this.mended(site, neighbours, options)
      if (edit) edits.push(edit)
      for (const verdict of verdicts) {
        const { code, severity, message, span } = verdict.warning
        const { question, outcome } = (verdict.example ??= await this.judge.example(site.use, pattern, verdict.fixed))
        const place = all.placeOf(offsetOf(span.start), offsetOf(span.end))
        const fix = { fix: verdict.fixed, fixable: verdict.isSafe && edit !== undefined }
        findings.push(
          copied({ file, ...place, code, severity, message, pattern, example: outcome, ...fix, case: question }),
        )
      }
    }
    return { findings: findings.sort((a, b) => a.line - b.line || a.column - b.column), edits }
  }
}

/** Of two edits of one literal, the second waits for the next round. */
export function edited(text: string, edits: SourceEdit[]): string {
  let [result, from] = ['', 0]
  for (const { start, end, text: put } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < from) continue
    result += text.slice(from, start) + put
    from = end
  }
  return result + text.slice(from)
}
