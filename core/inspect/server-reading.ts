/** What the server's own parser or validator makes of text that Formatlab reads back. */
import type { Case, Reply } from '../cases/case.ts'
import { serverOf } from '../config/server.ts'
import { isDateKind } from '../dates/icu/styles.ts'
import { evaluate } from '../evaluate.ts'
import { explainNumber } from './numbers.ts'

export interface ServerReading {
  /** What does the reading. */
  by: string
  reply: Reply
  /** To open it on its own. */
  question: Case
}

const quietly = (question: Case): Promise<Reply> => evaluate(question, { advice: false })

async function readerOf(asked: Case, value: string): Promise<[by: string, question: Case] | undefined> {
  const { op, config, dialect, pattern } = asked
  const [name, format] = [asked.format].flat() as [string, unknown?]
  const { profile, intl } = serverOf(config)
  if (op === 'render' && dialect === 'icu')
    return ['A lenient IntlDateFormatter', { op: 'parse', config, dialect, pattern, value, lenient: true }]
  if (op === 'format' && profile === 'yii2' && isDateKind(name))
    return ['DateValidator', { op: 'validate', config, value, format: [name, format] }]
  const bare = op === 'format' && intl ? (await explainNumber(asked))?.pattern : undefined
  const numberPattern = op === 'render' && dialect === 'icu-number' ? pattern : bare?.code
  if (numberPattern === undefined) return undefined
  const money = bare?.currencyCode && { currencyCode: bare.currencyCode }
  return [
    'NumberFormatter::parse()',
    { op: 'parse', config: { ...config, ...money }, dialect: 'icu-number', pattern: numberPattern, value },
  ]
}

/** The validator gives an instant, and `unformat` the day or the time as a database has it. */
async function asUnformatted({ op, config = {}, format }: Case, { result }: Reply): Promise<Reply['result']> {
  if (op !== 'validate' || !result) return result
  const pattern = { date: 'Y-m-d', time: 'H:i:s', datetime: 'Y-m-d H:i:s' }[format![0] as string]
  const timeZone = ('defaultTimeZone' in config && config.defaultTimeZone) || 'UTC'
  return (await quietly({ op: 'render', dialect: 'php', pattern, value: result, config: { timeZone } })).result
}

/** `undefined` where it agrees with `ours`, or there is none. */
export async function serverReading(asked: Case, text: string, ours: Reply): Promise<ServerReading | undefined> {
  const [by, question] = (await readerOf(asked, text)) ?? []
  if (!by || !question) return undefined
  const reply = await quietly(question)
  return (await asUnformatted(question, reply)) === ours.result ? undefined : { by, reply, question }
}
