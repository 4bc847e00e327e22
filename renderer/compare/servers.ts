import { ICU_RELEASES, type Case, type Config, type Reply } from '../../core/workbench.ts'

export const SERVERS: [label: string, settings: Pick<Config, 'intl' | 'icu'>][] = [
  ...ICU_RELEASES.map((icu): (typeof SERVERS)[number] => [`ICU ${icu}`, { intl: true, icu }]),
  ['No intl', { intl: false }],
]

export const serverLabel = ({ intl, icu }: Config): string => (intl === false ? 'No intl' : `ICU ${icu ?? 72}`)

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
