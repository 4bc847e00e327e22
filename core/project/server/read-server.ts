/** Says which server a project runs on, from its own files or from the name of an image. It runs nothing. */
import type { Yii2Config } from '../../config/types.ts'
import { FIRST_ICU, PHP_VERSIONS } from '../../releases/releases.ts'
import type { Files } from '../files/files.ts'
import { basename, dirname } from '../files/paths.ts'
import { composerFacts } from './composer.ts'
import { serverOfImage } from './docker/stage.ts'
import { agreementOf, FACT_NAMES, type Agreement, type FactName, type Facts, type KnownServer } from './facts.ts'
import { preferKnown, searchProject, serversInFile } from './search.ts'
import { ServerFiles } from './server-files.ts'

/** A server as its files describe it. */
export interface ServerReport {
  /** The facts that are known. */
  server: KnownServer
  /**
   * The same facts as the settings of a config, with PHP's patch and ICU's zone rules where those are known. It is
   * empty for a server that is `unsupported`.
   */
  settings: Yii2Config
  /** For each of those facts, the place that told it. */
  sources: { [Name in FactName]?: string }
  /** The files that describe the server, by their paths from the project's folder. */
  files: string[]
  /** Why a fact is missing, and what else to keep in mind. Each is a sentence. */
  notes: string[]
  /** Says why Formatlab cannot predict this server, if its PHP or its ICU is too old or too new. */
  unsupported?: string
}

/** The options of `readServer`. */
export interface ServerOptions {
  /** Take it that intl is added to a server that lacks it. The report then has the ICU that it would get. */
  addIntl?: boolean
}

const FIRST_PHP = PHP_VERSIONS[0]

function whyUnsupported({ php, icu }: KnownServer): string | undefined {
  if (php !== undefined && !PHP_VERSIONS.some((known) => known === php)) {
    return `PHP ${php} is not supported: Formatlab predicts ${FIRST_PHP} to ${PHP_VERSIONS.at(-1)}.`
  }
  if (icu !== undefined && icu < FIRST_ICU) {
    return `ICU ${icu} is not supported: Formatlab predicts ${FIRST_ICU} and later.`
  }
  return undefined
}

function settingsOf(server: KnownServer, { phpRelease, icuZones }: Facts): Yii2Config {
  const settings = { ...server } as Yii2Config
  if (server.php && phpRelease) settings.php = phpRelease.value as Yii2Config['php']
  if (server.icu && icuZones) settings.icuZones = icuZones.value
  return settings
}

function reportOf({ facts: read, notes }: Agreement, files: string[], { addIntl }: ServerOptions): ServerReport {
  const facts: Facts = { ...read }
  if (addIntl && facts.intl?.value !== true) facts.intl = { value: true, source: 'you have said that it is added' }
  if (facts.intl?.value !== true) {
    facts.icu = undefined
    facts.icuData = undefined
  }
  // Our tables do not say which ICU an image has whose PHP is older than the oldest that Formatlab predicts.
  if (facts.php && parseFloat(facts.php.value) < parseFloat(FIRST_PHP)) facts.icu = undefined

  const report: ServerReport = { server: {}, settings: {}, sources: {}, files, notes: [] }
  for (const name of FACT_NAMES) {
    const fact = facts[name]
    if (!fact) continue
    Object.assign(report.server, { [name]: fact.value })
    report.sources[name] = fact.source
  }
  // A note that a fact is left out is dropped if a later line told that fact, or if it is about ICU and there is
  // no intl.
  const isMoot = (name: FactName): boolean => name in report.server || (name.startsWith('icu') && !report.server.intl)
  const mootNotes = FACT_NAMES.filter(isMoot).map((name) => `${name} is left out`)
  report.notes = notes.filter((note) => !mootNotes.some((start) => note.startsWith(start)))
  const isExplained = (name: FactName): boolean => report.notes.some((note) => note.startsWith(`${name} is left out`))
  const untold = FACT_NAMES.filter((name) => !isMoot(name) && !isExplained(name))
  if (files.length > 0 && untold.length > 0) report.notes.push(`The files do not tell ${untold.join(' or ')}.`)
  const unsupported = whyUnsupported(report.server)
  return unsupported ? { ...report, unsupported } : { ...report, settings: settingsOf(report.server, facts) }
}

/** Adds what `composer.json` says, where the Docker files say nothing. */
function fillFromComposer(agreement: Agreement, json: unknown): void {
  const { php, intl } = composerFacts(json)
  const { facts, disputed, notes } = agreement
  if (intl && facts.intl?.value === false) notes.push('composer.json requires intl, but this server is without it.')
  if (!disputed.has('php')) facts.php ??= php
  if (!disputed.has('intl')) facts.intl ??= intl
}

/** The server of the project in this folder, or the one that this Dockerfile, compose file or DDEV config describes. */
export function readServerAt(disk: Files, path: string, options: ServerOptions = {}): ServerReport {
  const isFolder = disk.kindOf(path) === 'folder'
  const files = new ServerFiles(disk, isFolder ? path.replace(/\/$/, '') : dirname(path))
  if (!isFolder && basename(path) !== 'composer.json') {
    return reportOf(agreementOf(preferKnown(serversInFile(files, path))), [basename(path)], options)
  }
  const { candidates, paths } = isFolder ? searchProject(files) : { candidates: [], paths: [] }
  const agreement = agreementOf(candidates)
  fillFromComposer(agreement, files.json(`${files.root}/composer.json`))
  const usesComposer = Object.values(agreement.facts).some((fact) => fact?.source.startsWith('composer.json'))
  const names = paths.map((some) => files.nameOf(some))
  return reportOf(agreement, usesComposer ? [...names, 'composer.json'] : names, options)
}

/** The server of a Docker image, such as `php:8.3-fpm-alpine`, or nothing if its name tells of no PHP. */
export function readServerOfImage(image: string, options: ServerOptions = {}): ServerReport | undefined {
  const candidate = serverOfImage(image)
  return candidate && reportOf(agreementOf([candidate]), [], options)
}
