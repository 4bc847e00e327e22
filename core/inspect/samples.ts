/** What single fields, and patterns of any dialect, print. */
import { applyFix, type Case } from '../cases/case.ts'
import type { Config } from '../config/types.ts'
import { convertPattern } from '../convert/convert.ts'
import { DIALECTS, type DialectName } from '../convert/dialects.ts'
import { evaluate, setupFor } from '../evaluate.ts'
import type { Value } from '../formatter/values.ts'
import { rawInstant } from '../ops/op.ts'
import { renderedNumber } from '../ops/render.ts'
import { opOf, writtenPattern } from '../ops/table.ts'
import { attempt } from '../support/errors.ts'

/** A small pattern that shows each symbol of a number pattern at work. */
const SHOWS: Record<string, string> = {
  0: '000000',
  '#': '#.###',
  '@': '@@',
  5: '0.05',
  '.': '0.0',
  ',': '#,##0',
  E: '0.0E0',
  '-': '-0',
  '+': '+0',
  '%': '0%',
  '‰': '0‰',
  '¤': '¤0.00',
  '¤¤': '¤¤0.00',
  '¤¤¤': '0.00 ¤¤¤',
  ';': '0;(0)',
  '*': '*_######0',
}

const rendered = async (
  dialect: Case['dialect'],
  pattern: string,
  value: Value,
  config?: Config,
): Promise<string | undefined> =>
  (await evaluate({ op: 'render', dialect, pattern, value, config }, { advice: false })).result as string | undefined

/** Each field of a dialect, printed for the case's own value on its server. */
export async function fieldSamples(
  question: Case,
  dialect: NonNullable<Case['dialect']>,
): Promise<Record<string, string | undefined>> {
  const { config } = question
  const setup = await setupFor(config).catch(() => undefined)
  if (!setup) return {}
  const samples: Record<string, string | undefined> = {}
  if (dialect === 'icu-number') {
    const value = attempt(() => renderedNumber(question.value)) === undefined ? 1234.56 : question.value
    const currencyCode =
      attempt(() => opOf(question).parts(question, setup, '0').number?.call?.code) ?? config?.currencyCode
    for (const [symbol, pattern] of Object.entries(SHOWS))
      samples[symbol] = await rendered(
        dialect,
        pattern,
        symbol === ';' ? -Math.abs(Number(value)) : value,
        symbol[0] === '¤' ? { ...config, currencyCode } : config,
      )
    return samples
  }
  const written = question.op === 'format' ? writtenPattern(question, setup.server.config) : undefined
  const raw = attempt(() => opOf(question).raw?.(question, setup))
  const value = raw?.op === 'render' ? raw.value : rawInstant(setup.server.now())
  for (const field of Object.keys(DIALECTS[dialect].fields))
    // Through Yii where the case goes through it, so that a letter that Yii drops shows as nothing.
    samples[field] =
      written && raw
        ? ((
            await evaluate(applyFix(question, { title: '', patch: written.replace(field, dialect) }), { advice: false })
          ).result as string)
        : await rendered(dialect, field, value, config)
  return samples
}

/** Field by field, each through whichever of PHP and ICU has it. */
export async function dialectSample(from: DialectName, pattern: string, value: Value, config: Config): Promise<string> {
  let sample = ''
  for (const { kind, text, value: literal } of DIALECTS[from].tokenize(pattern).slice(0, 200)) {
    const ways = (from === 'icu' ? (['icu'] as const) : (['php', 'icu'] as const)).flatMap(
      (to) => (kind === 'field' && attempt(() => ({ to, ...convertPattern(text, { from, to }) }))) || [],
    )
    const best = ways.find(({ losses }) => losses.length === 0) ?? ways[0]
    sample += best ? ((await rendered(best.to, best.pattern, value, config)) ?? '') : literal
  }
  return sample
}
