/** What a project's files tell about its server. Each fact carries the place that told it, and may be missing. */

import type { IcuZoneSource } from '../../releases/releases.ts'

/** A PHP server, as far as it is known. A key is left out when the files do not tell its value. */
export interface KnownServer {
  /** The PHP version without its patch, such as `8.3`. It may be older than those that Formatlab predicts. */
  php?: string
  /** Whether PHP has the intl extension. */
  intl?: boolean
  /** The ICU release behind intl. */
  icu?: number
  /** Whether that ICU has the data of every locale, or only of English. */
  icuData?: 'full' | 'en'
}

export type FactName = keyof KnownServer

export const FACT_NAMES: FactName[] = ['php', 'intl', 'icu', 'icuData']

export interface Fact<Value> {
  value: Value
  /** Where the value was read, such as `Dockerfile:1: the image php:8.3-fpm`. */
  source: string
}

/**
 * `icu` and `icuData` are kept for a server without intl too. They then say what intl would get if it were added.
 */
export type Facts = { [Name in FactName]?: Fact<NonNullable<KnownServer[Name]>> } & {
  /** The PHP version with its patch, where an image's tag or a system's package tells it. */
  phpRelease?: Fact<string>
  icuZones?: Fact<IcuZoneSource>
}

/** These facts make a prediction more exact. They are not printed, and nothing is said when they are missing. */
const DETAIL_NAMES = ['phpRelease', 'icuZones'] as const

/** One container or environment that runs PHP. */
export interface Candidate {
  facts: Facts
  /** What the user should know about these facts, such as why one is missing. */
  notes: string[]
  /**
   * True for an image that Formatlab does not know, and for a service that is started only on demand. Such a candidate
   * counts only if nothing else tells of a server.
   */
  isFallback?: boolean
}

/** A fact, or nothing where the value is not known. */
export function factOf<Value>(value: Value | undefined, source: string): Fact<Value> | undefined {
  return value === undefined ? undefined : { value, source }
}

/** A tool such as DDEV or Sail, which always has intl with every locale, on an ICU that changes with its releases. */
export function withUnknownIcu(php: string | undefined, source: string): Candidate {
  return {
    facts: { php: factOf(php, source), intl: { value: true, source }, icuData: { value: 'full', source } },
    notes: [`icu is left out, since it depends on the release of the tool (${source}).`],
  }
}

export interface Agreement extends Candidate {
  /** The facts on which the servers differ. No weaker source, such as `composer.json`, may fill these in. */
  disputed: Set<FactName>
}

/** The facts that all of these servers share. */
export function agreementOf(candidates: Candidate[]): Agreement {
  const facts: Facts = {}
  const disputed = new Set<FactName>()
  const notes = new Set(candidates.flatMap((candidate) => candidate.notes))
  for (const name of FACT_NAMES) {
    const told = candidates.flatMap((candidate) => candidate.facts[name] ?? [])
    const [first] = told
    if (!first) continue
    if (told.length === candidates.length && told.every(({ value }) => value === first.value)) {
      Object.assign(facts, { [name]: first })
      continue
    }
    disputed.add(name)
    const oneForEachValue = told.filter((fact) => fact === told.find(({ value }) => value === fact.value))
    const versions = oneForEachValue.map(({ value, source }) => `${value} (${source})`)
    if (told.length < candidates.length) versions.push('one that does not say')
    notes.add(`${name} is left out, since the project's servers differ: ${versions.join('; ')}.`)
  }
  for (const name of DETAIL_NAMES) {
    const [first, ...others] = candidates.map((candidate) => candidate.facts[name])
    if (others.every((fact) => fact?.value === first?.value)) Object.assign(facts, { [name]: first })
  }
  return { facts, disputed, notes: [...notes] }
}
