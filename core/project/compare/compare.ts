/** Lists the places of a project whose output changes between two servers. Nothing in the project is run. */
import { relative } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { Yii2Config } from '../../config/types.ts'
import { diskError } from '../../files/disk.ts'
import { FormatlabError } from '../../support/errors.ts'
import { rootsAround } from '../application/project.ts'
import { absolute, DiskFiles } from '../files/disk-files.ts'
import { slashed } from '../files/paths.ts'
import { detached } from '../scan/detached.ts'
import { projectSettings } from '../scan/disk/project-settings.ts'
import { readSource } from '../scan/disk/source-file.ts'
import { scanTarget } from '../scan/disk/walk/targets.ts'
import { Lines } from '../scan/lines.ts'
import { catalogueLanguage } from '../scan/sites/catalogues.ts'
import { groupByCause, STARTS_TO_FAIL } from './cause.ts'
import { Comparer, type Difference } from './comparer.ts'
import { placesOf } from './file-places.ts'
import { formattersFor, readFormatters, type AppFormatter } from './formatters.ts'
import type { Action, Place } from './place.ts'
import type { CompareOptions, CompareReport, Position } from './result.ts'

/** After this many milliseconds a comparison lets the rest of the process run, and reports its progress. */
const TURN_MS = 50

/** The formats that need no argument, such as `asDate($value)`, each with the setting that shapes its output most. */
const OWN_FORMATS = {
  date: 'dateFormat',
  time: 'timeFormat',
  datetime: 'datetimeFormat',
  decimal: 'numberFormatterOptions',
  percent: 'numberFormatterOptions',
  currency: 'currencyCode',
}

/**
 * These formats take words such as "ago" from Yii's own catalogue. Without that catalogue Formatlab would print CLDR's
 * words, which are not the server's.
 */
const WORDED_FORMATS = ['relativeTime', 'duration', 'size', 'shortSize']

/**
 * Matches `Yii::$app->language = …`, `$formatter->locale = …`, and the filter that takes the language from the browser.
 */
const CHANGES_LOCALE =
  /(?:\$app->language|[fF]ormatter(?:\(\))?->locale)\s*=(?![=>])|ContentNegotiator[^;]*['"]languages['"]/

const isWorded = (action: Action): boolean => action.kind === 'format' && WORDED_FORMATS.includes(action.format[0])

const localeOf = ({ config }: AppFormatter): string => config.locale ?? 'en-US'

class ProjectComparison {
  private readonly report: CompareReport
  private readonly comparer: Comparer
  private readonly base: string
  /** The languages that the project has catalogues for. */
  private languages: string[] = []
  /** The files that choose a locale while the application runs. */
  private readonly localeChangers: string[] = []

  constructor(private readonly options: CompareOptions) {
    const lists = { changes: [], unjudged: [], locales: [], failures: [], leftOut: [], remarks: [] }
    this.report = { ...lists, unchanged: 0, files: 0 }
    const clock = options.config?.now ? Date.parse(options.config.now) : Date.now()
    this.comparer = new Comparer({ from: options.from, to: options.to }, Math.floor(clock / 1000))
    this.base = absolute(options.relativeTo ?? '.')
  }

  private nameOf(path: string): string {
    if (path.startsWith(`${this.base}/`)) return path.slice(this.base.length + 1)
    return slashed(relative(this.base, path)) + (path.endsWith('/') ? '/' : '')
  }

  private localesFor(action: Action, formatter: AppFormatter): string[] {
    if (action.kind === 'message') return action.language ? [action.language] : formatter.sourceLanguages
    if (action.kind === 'rule' && action.locale) return [action.locale]
    const ignoresLocale = action.kind === 'plain' && action.dialect === 'php'
    const hasOneLocale = !formatter.followsLanguage || this.options.config?.locale !== undefined
    if (ignoresLocale || hasOneLocale || isWorded(action)) return [localeOf(formatter)]
    return [...new Set([localeOf(formatter), ...this.languages])]
  }

  /** Compares an action under each formatter and in each of its locales. `why` says why some could not be compared. */
  private async differencesOf(
    action: Action,
    formatters: AppFormatter[],
  ): Promise<{ differences: Difference[]; why?: string }> {
    const differences: Difference[] = []
    let why: string | undefined
    for (const formatter of formatters) {
      const lacksWords = isWorded(action) && !formatter.config.messages && !localeOf(formatter).startsWith('en')
      if (lacksWords) {
        why = 'its words are Yii’s own, and vendor/yiisoft/yii2 is not installed'
        continue
      }
      for (const locale of this.localesFor(action, formatter)) {
        const comparison = await this.comparer.compare(action, formatter.config, locale)
        if (comparison.is === 'different') differences.push(comparison.difference)
        if (comparison.is === 'unknown') why ??= comparison.why
      }
    }
    return { differences, why }
  }

  /** Compares a place, and counts it in the report as changed, unchanged or not judged. */
  private async judge(
    place: Place,
    formatters: AppFormatter[],
    locate: () => Position & { code: string },
  ): Promise<void> {
    const compared = place.action && (await this.differencesOf(place.action, formatters))
    const differences = compared?.differences ?? []
    const why = place.doubt ?? compared?.why

    const shown = differences.find(({ effect }) => effect === STARTS_TO_FAIL) ?? differences[0]
    if (shown) {
      const otherLocales = [...new Set(differences.map(({ locale }) => locale))].filter((one) => one !== shown.locale)
      this.report.changes.push({ ...locate(), ...shown, otherLocales, doubt: place.doubt })
    } else if (why === undefined) {
      this.report.unchanged++
    } else {
      const { file, line, column } = locate()
      this.report.unjudged.push({ file, line, column, why })
    }
  }

  private async compareFile(path: string, formatters: AppFormatter[], isYii2: boolean | undefined): Promise<void> {
    const file = this.nameOf(path)
    const source = readSource(path, file)
    const lines = new Lines(source.text)
    for (const place of placesOf(source, isYii2)) {
      await this.judge(detached(place), formattersFor(path, formatters), () => {
        const { line, column, excerpt } = lines.placeOf(place.offset, place.offset + 1)
        return { file, line, column, code: detached(excerpt.join('').trim()) }
      })
    }
    if (CHANGES_LOCALE.test(source.text)) this.localeChangers.push(file)
    this.report.files++
  }

  /** A formatter's own formats are reported where they are set, or else where its application's locale is. */
  private async compareOwnFormats(formatters: AppFormatter[]): Promise<void> {
    const seen = new Set<string>()
    // A console application prints for few people, so it is left out if there is a web application.
    const forWeb = formatters.filter(({ isConsole }) => !isConsole)
    for (const formatter of forWeb.length > 0 ? forWeb : formatters) {
      for (const [name, setting] of Object.entries(OWN_FORMATS)) {
        const { file = formatter.file, line = 1 } = formatter.places[setting] ?? formatter.places.locale ?? {}
        const key = JSON.stringify([file, line, name, formatter.config])
        if (file === undefined || seen.has(key)) continue
        seen.add(key)
        const position = { file: this.nameOf(file), line, column: 1, code: `the formatter’s own ${name} format` }
        await this.judge({ offset: 0, action: { kind: 'format', format: [name] } }, [formatter], () => position)
      }
    }
  }

  private fail(path: string, error: unknown): void {
    if (!(error instanceof FormatlabError)) throw error
    const file = this.nameOf(path)
    const message = error.message.replace(`${path}: `, '').replace(`${file}: `, '')
    this.report.failures.push({ file, code: 'file-not-read', message })
  }

  async run(name: string): Promise<CompareReport> {
    const { report, options } = this
    const path = absolute(name)
    const { files, leftOut, unlisted } = scanTarget(name, options.tests ?? false)
    report.leftOut = leftOut.map((entry) => ({ ...entry, path: this.nameOf(entry.path) }))
    for (const { folder, error } of unlisted) this.fail(folder, diskError(folder, error))

    const disk = new DiskFiles({ isConfig: true })
    const { isYii2 } = projectSettings(disk, rootsAround(disk, path))
    const { formatters, remarks } = readFormatters(disk, path)
    for (const formatter of formatters) formatter.config = { ...formatter.config, ...(options.config as Yii2Config) }
    report.remarks = remarks
    this.languages = [...new Set(files.flatMap((file) => catalogueLanguage(file) ?? []))].sort()
    const anyDate: Action = { kind: 'format', format: ['date'] }
    report.locales = [...new Set(formatters.flatMap((formatter) => this.localesFor(anyDate, formatter)))]

    await this.compareOwnFormats(formatters)
    let turnStart = performance.now()
    for (const [index, file] of files.entries()) {
      await this.compareFile(file, formatters, isYii2).catch((error: unknown) => this.fail(file, error))
      if (performance.now() - turnStart < TURN_MS) continue
      options.onProgress?.(index + 1, files.length)
      await setImmediate()
      turnStart = performance.now()
    }
    if (this.localeChangers.length > 0 && options.config?.locale === undefined) {
      const where = this.localeChangers.slice(0, 3).join(', ')
      report.remarks.push(
        `The locale is also chosen at run time, in ${where}. Compare any other that it can be with --locale.`,
      )
    }
    return { ...report, changes: groupByCause(report.changes).flat() }
  }
}

/** Compares the project, the folder or the file at this path. */
export function compareProject(path: string, options: CompareOptions): Promise<CompareReport> {
  return new ProjectComparison(options).run(path)
}
