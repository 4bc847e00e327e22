/** The servers that a case is compared on, and the merging of equal results. */
import { ICU_RELEASES, majorOf, PHP_VERSIONS, serverOf } from '../../core/entries/config.ts'
import type { Case, Config, IcuRelease, PhpVersion, Reply } from '../../core/index.ts'

type ServerSettings = Pick<Config, 'intl' | 'php' | 'icu'>

export interface LabelledServer {
  label: string
  /** These are laid over the config of the case. */
  settings: ServerSettings
}

/** One reply, and the labels of all the servers that give it. */
export interface Outcome {
  servers: string[]
  reply: Reply
}

export const NO_INTL = 'No intl'

/** Each of these changes one thing, and keeps the rest of the case's own server. */
export const EVERY_RELEASE: LabelledServer[] = [
  ...ICU_RELEASES.map((icu) => ({ label: `ICU ${icu}`, settings: { intl: true, icu } })),
  { label: NO_INTL, settings: { intl: false } },
  ...PHP_VERSIONS.map((php) => ({ label: `PHP ${php}`, settings: { php } })),
]

/** The two labels of `EVERY_RELEASE` that describe a config's own server. */
export function labelsOf(config: Config): { icu: string; php: string } {
  const { intl, icu, php } = serverOf(config)
  return { icu: intl ? `ICU ${icu}` : NO_INTL, php: `PHP ${php}` }
}

/** Labels a server whose three settings are all chosen, as `PHP 8.3, ICU 74`. */
export function labelled(settings: { intl: boolean; php: PhpVersion; icu: IcuRelease }): LabelledServer {
  const icuLabel = settings.intl ? `ICU ${majorOf(settings.icu)}` : 'no intl'
  return { label: `PHP ${settings.php}, ${icuLabel}`, settings }
}

/** The same case on another server. */
export const onServer = (input: Case, settings: ServerSettings): Case => ({
  ...input,
  config: { ...input.config, ...settings },
})

/** Merges servers with equal results into one outcome. `replies` are in the order of `servers`. */
export function outcomesOf(servers: LabelledServer[], replies: Reply[]): Outcome[] {
  const outcomes = new Map<string, Outcome>()
  for (const [index, reply] of replies.entries()) {
    const key = JSON.stringify([reply.result, reply.error?.code])
    const outcome = outcomes.get(key) ?? { servers: [], reply }
    outcome.servers.push(servers[index]!.label)
    outcomes.set(key, outcome)
  }
  return [...outcomes.values()]
}
