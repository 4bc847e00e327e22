/** Tries an action on two servers, and finds a value on which they differ. */
import type { Case } from '../../cases/case.ts'
import type { Yii2Config } from '../../config/types.ts'
import type { ErrorCode } from '../../support/errors.ts'
import { replyTo } from '../scan/cases.ts'
import { describeCause, describeDifference, isSame, STARTS_TO_FAIL, type Outcome } from './cause.ts'
import type { Action } from './place.ts'
import { fixedSettingsOf, trialsOf, type Trial } from './trials.ts'

/** The two servers, each as the keys of a config that describe a server. */
export interface Servers {
  from: Yii2Config
  to: Yii2Config
}

/** How an action's output differs in one locale. */
export interface Difference {
  locale: string
  /** The input that shows it: a date, a number, typed text, or a message's params as JSON. */
  value: string
  from: Outcome
  to: Outcome
  /** The settings of the server that cause it, such as `ICU 67 → 76`. */
  cause: string
  /** The way in which the output changes, such as `starts to fail` or `other spaces or invisible marks`. */
  effect: string
  /** The case on the second server, which can be opened in the Playground. */
  case: Case
}

/** It is `unknown` where Formatlab cannot predict the action, or where both servers refuse it for every value. */
export type Comparison = { is: 'same' } | { is: 'different'; difference: Difference } | { is: 'unknown'; why: string }

/** These errors are Formatlab's own, and say nothing of what the server does. */
const CANNOT_PREDICT: ErrorCode[] = ['unsupported', 'limit-exceeded']

const readsText = (action: Action): boolean => action.kind === 'rule' || (action.kind === 'plain' && action.reads)

class Unpredictable extends Error {}

async function outcomeOf(input: Case, config: Yii2Config): Promise<Outcome> {
  const { result, error } = await replyTo({ ...input, config })
  // From Yii's formatter, `unsupported` is Yii's own error, such as a unit that this ICU has no words for.
  const isYiis = input.op === 'format' && error?.code === 'unsupported'
  if (error && CANNOT_PREDICT.includes(error.code) && !isYiis) throw new Unpredictable(error.message)
  if (error) return { error: error.message }
  // Yii prints a message as it is written when it cannot be formatted.
  const isRawMessage = input.params !== undefined && result === input.pattern
  return isRawMessage ? { result: String(result), error: 'The message is printed raw' } : { result: String(result) }
}

export class Comparer {
  /** Most actions stand in many places, so each is compared once for each config and locale. */
  private readonly known = new WeakMap<Yii2Config, Map<string, Comparison>>()

  /** `now` is the clock, as a timestamp. It is fixed, so that both servers are asked at the same moment. */
  constructor(
    private readonly servers: Servers,
    private readonly now: number,
  ) {}

  async compare(action: Action, formatter: Yii2Config, locale: string): Promise<Comparison> {
    const known = this.known.get(formatter) ?? new Map<string, Comparison>()
    this.known.set(formatter, known)
    const key = JSON.stringify([action, locale])
    const comparison = known.get(key) ?? (await this.tryValues(action, { ...formatter, locale }))
    known.set(key, comparison)
    return comparison
  }

  private async tryValues(action: Action, formatter: Yii2Config): Promise<Comparison> {
    const now = new Date(this.now * 1000).toISOString()
    const configOn = (server: Yii2Config): Yii2Config => ({ ...formatter, now, ...server, ...fixedSettingsOf(action) })
    const configs = { from: configOn(this.servers.from), to: configOn(this.servers.to) }
    const differing: { trial: Trial; from: Outcome; to: Outcome }[] = []
    let worksSomewhere = false
    let lastError = 'it prints nothing that could be read back'
    try {
      for (const trial of await trialsOf(action, { config: configs.from, now: this.now })) {
        const from = await outcomeOf(trial.input, configs.from)
        const to = await outcomeOf(trial.input, configs.to)
        if (!isSame(from, to)) differing.push({ trial, from, to })
        // Printing fails for all values or for none, so one difference is enough. Parsing may start to fail only for
        // a later text, so every text is tried.
        if (differing.length > 0 && !readsText(action)) break
        if (from.error === undefined) worksSomewhere = true
        else lastError = `it fails on both servers: ${from.error}`
      }
      const worst = differing.find(({ from, to }) => describeDifference(from, to) === STARTS_TO_FAIL) ?? differing[0]
      if (!worst) return worksSomewhere ? { is: 'same' } : { is: 'unknown', why: lastError }

      const { trial, from, to } = worst
      const cause = await describeCause(this.servers, async (settings) => {
        const outcome = await outcomeOf(trial.input, configOn({ ...this.servers.from, ...settings }))
        return !isSame(from, outcome)
      })
      const effect = describeDifference(from, to)
      const shown = { locale: formatter.locale!, value: trial.value, case: { ...trial.input, config: configs.to } }
      return { is: 'different', difference: { ...shown, from, to, cause, effect } }
    } catch (error) {
      if (error instanceof Unpredictable) return { is: 'unknown', why: error.message }
      throw error
    }
  }
}
