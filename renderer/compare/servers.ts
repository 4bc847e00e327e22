import { ICU_RELEASES, serverOf } from '../../core/entries/config.ts'
import type { Case, Config, Reply } from '../../core/index.ts'

export const SERVERS: [label: string, settings: Pick<Config, 'intl' | 'icu'>][] = [
  ...ICU_RELEASES.map((icu): (typeof SERVERS)[number] => [`ICU ${icu}`, { intl: true, icu }]),
  ['No intl', { intl: false }],
]

export const serverLabel = (config: Config): string =>
  serverOf(config).intl ? `ICU ${serverOf(config).icu}` : 'No intl'

export const onServer = (question: Case, settings: Pick<Config, 'intl' | 'icu'>): Case => ({
  ...question,
  config: { ...question.config, ...settings },
})

export interface Outcome {
  servers: string[]
  reply: Reply
}

/** Servers with equal results become one outcome. `replies` are in the order of `SERVERS`. */
export function outcomesOf(replies: Reply[]): Outcome[] {
  const outcomes = new Map<string, Outcome>()
  for (const [index, reply] of replies.entries()) {
    const key = JSON.stringify([reply.result, reply.error?.code])
    if (!outcomes.has(key)) outcomes.set(key, { servers: [], reply })
    outcomes.get(key)!.servers.push(SERVERS[index]![0])
  }
  return [...outcomes.values()]
}
