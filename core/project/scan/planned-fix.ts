/** The one text that `--fix` may put in place of a pattern, or why there is none. */
import type { Judge, Verdict } from './advisor.ts'
import type { Use } from './sites/site.ts'

export interface Question {
  use: Use
  pattern: string
  /** The fields that are printed beside it. */
  beside: string
  /** False for advice that the project has silenced there. */
  wants: (verdict: Verdict) => boolean
}

/** `doubt` is set where `text` is not to be written. */
export interface Mending {
  text: string
  doubt?: string
}

/** A message needs a step for each of its slips. More than this many means that two fixes undo each other. */
const MAX_STEPS = 20

const codesOf = (verdicts: Verdict[]): string[] =>
  verdicts.filter(({ warning }) => warning.severity === 'warning').map(({ warning }) => warning.code)

function doubtOf({ use, wants }: Question, before: Verdict[], after: Verdict[]): string | undefined {
  const silenced = codesOf(before.filter((verdict) => !wants(verdict)))
  const overruled = silenced.find((code) => !codesOf(after).includes(code))
  if (overruled) return `It would also change what draws ${overruled}, which is silenced here.`
  // In a message that was refused, a fix rightly brings other advice to light. But a plural is mended whole or not at all.
  const left = codesOf(after.filter(wants))
  const fault = use.by === 'message' ? left.find((code) => code === 'unknown-plural-keyword') : left[0]
  return fault && `The result would draw ${fault}.`
}

/** `undefined` where no fix is sure. */
export async function mend(judge: Judge, question: Question): Promise<Mending | undefined> {
  const { use, pattern, beside, wants } = question
  const before = await judge.verdicts(use, pattern, beside)
  let text = pattern
  let verdicts = before
  for (let step = 0; step < MAX_STEPS; step++) {
    const next = verdicts.find((verdict) => verdict.isSure && wants(verdict))
    if (!next) return step === 0 ? undefined : { text, doubt: doubtOf(question, before, verdicts) }
    text = next.fixes[0]!
    verdicts = await judge.verdicts(use, text, beside)
  }
  return undefined
}
