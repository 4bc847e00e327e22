/** What the page asks of the engine. All of it runs in a worker. */
import { DateTime } from 'luxon'
import {
  dialectSample,
  errorOf,
  explain,
  explainMessage,
  explainNumber,
  fieldSamples,
  likelierKind,
  rawCase,
  readByPattern,
  serverReading,
  writtenPattern,
  type Explanation,
  type MessageDetails,
  type NumberDetails,
  type ServerReading,
} from '../../core/entries/cases.ts'
import { importConfig, importMessages, reviewConfig, serverOf, type ImportedConfig } from '../../core/entries/config.ts'
import { DIALECT_NAMES, findFormat, loadPhpZones, namedLocales } from '../../core/entries/tables.ts'
import {
  convertPattern,
  evaluate,
  type Case,
  type Config,
  type Conversion,
  type DialectName,
  type Reply,
} from '../../core/index.ts'

/** What the Playground shows around a result. */
export interface Details {
  /** With intl switched the other way, where that differs. */
  other?: Reply
  readBack?: Reply
  /** What the server makes of the same text, where that differs. */
  reading?: ServerReading
  converted?: { to: 'php' | 'icu'; reply: Reply }
  explanation: Explanation
  number?: NumberDetails
  message?: MessageDetails
  /** Whether PHP can answer the case without Yii. */
  isPlain: boolean
}

const quietly = (question: Case): Promise<Reply> => evaluate(question, { advice: false })

function wayBack(question: Case, text: string): Case | undefined {
  const { op, config, format, dialect } = question
  // The classic profile's `uf*` methods take other arguments than its `as*` ones.
  const [name, pattern] = [format].flat() as [string, unknown?]
  const classic: Case['format'] =
    /^(date|time)/.test(name) && typeof pattern === 'string' ? [name, 'db', pattern, [format].flat()[3]] : name
  if (op === 'format' && findFormat(serverOf(config).profile, name)?.oneWay) return undefined
  if (op === 'format')
    return { op: 'unformat', config, value: text, format: config?.profile === 'classic' ? classic : format }
  if (op === 'validate' || op === 'message' || (op === 'render' && dialect === 'icu-number')) return undefined
  return op === 'render'
    ? { ...question, op: 'parse', value: text, pattern: (dialect === 'php' ? '!' : '') + question.pattern }
    : { ...question, op: 'render', value: text }
}

async function details(question: Case, typed: string): Promise<Details> {
  const { op, config = {} } = question
  const reply = await quietly(question)
  const explanation = await explain(question).catch((): Explanation => ({ tokens: [] }))
  const written = reply.error?.code === 'invalid-config' ? undefined : writtenPattern(question, config)
  const source = written?.isStyle
    ? explanation.effective
    : written && { dialect: written.dialect, pattern: written.text }
  const to = source?.dialect === 'php' ? 'icu' : 'php'
  const text = typed || reply.result
  const back = typeof text === 'string' ? wayBack(question, text) : undefined
  const other = ['format', 'validate', 'message'].includes(op)
    ? await quietly({ ...question, config: { ...config, intl: !serverOf(config).intl } })
    : reply
  const number = await explainNumber(question)
  const isBare = op === 'render' && question.dialect === 'icu-number' && typeof text === 'string'
  const readBack = isBare ? await readByPattern(question, text) : back && (await quietly(back))
  return {
    number,
    message: await explainMessage(question),
    isPlain: (await rawCase(question).catch(() => undefined)) !== undefined,
    explanation: number ? { tokens: number.tokens } : explanation,
    other: other.result === reply.result ? undefined : other,
    readBack,
    reading: readBack && (await serverReading(question, text as string, readBack)),
    converted: source && {
      to,
      reply: await evaluate({ op: 'convert', from: source.dialect, to, pattern: source.pattern }),
    },
  }
}

export interface Conversions {
  error?: string
  targets: (Conversion & { to: DialectName; sample?: string })[]
}

const SAMPLE = '2024-12-30T15:04:05.678+01:00'

async function convertToAll(pattern: string, from: DialectName): Promise<Conversions> {
  try {
    const targets = DIALECT_NAMES.map((to) => ({ to, ...convertPattern(pattern, { from, to }) }))
    return {
      targets: await Promise.all(
        targets.map(async (target) => ({
          ...target,
          sample: pattern && (await dialectSample(target.to, target.pattern, SAMPLE, { timeZone: 'Europe/Berlin' })),
        })),
      ),
    }
  } catch (error) {
    return { error: errorOf(error).message, targets: [] }
  }
}

/** The case with its answer as what it expects, and with the clock stopped if the answer depends on it. */
async function pinned(question: Case): Promise<Case> {
  const at = (now: string): Case => ({ ...question, config: { now, ...question.config } as Config })
  const present = at(DateTime.utc().startOf('second').toISO({ suppressMilliseconds: true }))
  const [{ result, error }, past] = await Promise.all([quietly(present), quietly(at('2001-02-03T04:05:06Z'))])
  return { ...(past.result === result ? question : present), ...(error ? { throws: true } : { expect: result }) }
}

/** A browser gives files without their folders, so a `require` is looked for by name among those picked together. */
async function importPicked(files: { name: string; text: string }[]): Promise<ImportedConfig & { name: string }> {
  const main = files.find(({ name }) => !files.some(({ text }) => text.includes(`/${name}`))) ?? files[0]!
  const read = (path: string): string | undefined =>
    files.find(({ name }) => name !== main.name && name === path.split('/').at(-1))?.text
  return { name: main.name, ...(await importConfig(main.text, main.name, read)) }
}

/** Patterns for an example, as dates in this dialect or as numbers, whichever it is more like. */
async function suggest(
  example: string,
  config: Config,
  dates: 'php' | 'icu',
): Promise<Reply & { dialect: NonNullable<Case['dialect']> }> {
  const dialect = await likelierKind([example], config, dates)
  return { dialect, ...(await quietly({ op: 'infer', dialect, examples: [example], config })) }
}

export const api = {
  evaluate,
  details,
  fieldSamples,
  suggest,
  convertToAll,
  pinned,
  importPicked,
  importMessages,
  rawCase,
  reviewConfig,
  namedLocales,
  listZones: async () => (await loadPhpZones()).identifiers,
  evaluateAll: (questions: Case[], advice = false) =>
    Promise.all(questions.map((question) => evaluate(question, { advice }))),
}

export type Api = typeof api
