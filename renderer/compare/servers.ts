import { ICU_RELEASES, majorOf, PHP_VERSIONS, serverOf } from '../../core/entries/config.ts'
import type { Case, Config, Reply } from '../../core/index.ts'

export type Settings = Pick<Config, 'intl' | 'php' | 'icu'>
export type NamedServer = [label: string, settings: Settings]

/** Each changes one thing, and keeps the rest of the case's own server. */
export const EVERY_RELEASE: NamedServer[] = [
  ...ICU_RELEASES.map((icu): NamedServer => [`ICU ${icu}`, { intl: true, icu }]),
  ['No intl', { intl: false }],
  ...PHP_VERSIONS.map((php): NamedServer => [`PHP ${php}`, { php }]),
]

/** Those of `EVERY_RELEASE` that a config has. */
export function labelsOf(config: Config): [icu: string, php: string] {
  const { intl, icu, php } = serverOf(config)
  return [intl ? `ICU ${icu}` : 'No intl', `PHP ${php}`]
}

export const named = (settings: Settings): NamedServer => [
  `PHP ${settings.php}, ${settings.intl ? `ICU ${majorOf(settings.icu!)}` : 'no intl'}`,
  settings,
]

export const onServer = (question: Case, settings: Settings): Case => ({
  ...question,
  config: { ...question.config, ...settings },
})

export interface Outcome {
  servers: string[]
  reply: Reply
}

/** Servers with equal results become one outcome. `replies` are in the order of `servers`. */
export function outcomesOf(servers: NamedServer[], replies: Reply[]): Outcome[] {
  const outcomes = new Map<string, Outcome>()
  for (const [index, reply] of replies.entries()) {
    const key = JSON.stringify([reply.result, reply.error?.code])
    if (!outcomes.has(key)) outcomes.set(key, { servers: [], reply })
    outcomes.get(key)!.servers.push(servers[index]![0])
  }
  return [...outcomes.values()]
}
