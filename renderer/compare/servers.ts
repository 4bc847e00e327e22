/** The servers that a case is compared on, and the merging of equal results. */
import { ICU_RELEASES, PHP_VERSIONS, serverOf } from '../../core/entries/config.ts'
import type { Case, Config, PhpVersion, Reply } from '../../core/index.ts'
import { releasesOfPreset, type ChosenServer } from '../widgets/server-choice.ts'

type ServerSettings = Partial<ChosenServer>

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

/** The default for the second server of a comparison. It is a likely target of an upgrade. */
export const UPGRADE: ChosenServer = { intl: true, ...releasesOfPreset('debian-13') }

/**
 * Lists a server for each ICU release, one without intl, and one for each PHP version. Each keeps the other settings of
 * the case's own server. `currentPhp` is added to the versions, since it may have a patch number.
 */
export function everyRelease(currentPhp: PhpVersion): LabelledServer[] {
  const versions = [...new Set([...PHP_VERSIONS, currentPhp])].sort()
  return [
    ...ICU_RELEASES.map((icu) => ({ label: `ICU ${icu}`, settings: { intl: true, icu } })),
    { label: NO_INTL, settings: { intl: false } },
    ...versions.map((php) => ({ label: `PHP ${php}`, settings: { php } })),
  ]
}

/** The two labels of `everyRelease` that describe a config's own server. */
export function labelsOf(config: Config): { icu: string; php: string } {
  const { intl, icu, php } = serverOf(config)
  return { icu: intl ? `ICU ${icu}` : NO_INTL, php: `PHP ${php}` }
}

function describeIcu({ intl, icu, icuData, icuZones }: ChosenServer): string {
  if (!intl) return 'no intl'
  const parts = [`ICU ${icu}`]
  if (icuData === 'en') parts.push('English only')
  if (icuZones === 'system') parts.push('system zones')
  return parts.join(', ')
}

/** Labels a server whose settings are all chosen, as `PHP 8.3, ICU 74`. */
export function labelled(settings: ChosenServer): LabelledServer {
  return { label: `PHP ${settings.php}, ${describeIcu(settings)}`, settings }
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
