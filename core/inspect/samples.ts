/**
 * Prints samples for the workbench: what each field of a dialect prints, and what a whole pattern in any dialect
 * prints.
 */
import type { Case } from '../cases/case.ts'
import { setupFor } from '../cases/setups.ts'
import type { Config } from '../config/types.ts'
import { DIALECTS } from '../convert/dialects.ts'
import { exactParts, tokensFor, type Part } from '../convert/matching.ts'
import { neutralParts } from '../convert/neutral.ts'
import { evaluateQuietly } from '../evaluate.ts'
import type { Setup } from '../formatter/create.ts'
import type { Value } from '../formatter/values.ts'
import { rawInstant } from '../ops/shared/raw-case.ts'
import { opOf, type CheckedCase } from '../ops/table.ts'
import { renderedNumber } from '../parts/plain-values.ts'
import { rowOfToken, type DateDialect, type Dialect, type PlainDialect } from '../patterns/dialect.ts'
import { attempt } from '../support/errors.ts'
import { validCase } from './case.ts'
import { TRIAL_PREFIX, trialOutput } from './explain.ts'

/** The output of each field. It is `undefined` where the field fails. */
type Samples = Record<string, string | undefined>
type FieldPrinter = (field: string) => Promise<string | undefined>

/** For each symbol of a number pattern, a small pattern that shows it at work. */
const SYMBOL_PATTERNS: Record<string, string> = {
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

const SAMPLE_NUMBER = 1234.56
const MAX_SAMPLE_PARTS = 200

async function outputOf(input: Case): Promise<string | undefined> {
  const { result } = await evaluateQuietly(input)
  return typeof result === 'string' ? result : undefined
}

/** The currency that the case's format is called with, if any. */
function calledCurrency(input: CheckedCase, setup: Setup): string | undefined {
  return attempt(() => opOf(input).parts(input, setup, undefined).number?.numberCall?.code)
}

async function numberSamples(input: Case, setup: Setup): Promise<Samples> {
  const checked = validCase(input)
  const isNumeric = attempt(() => renderedNumber(input.value)) !== undefined
  const number = isNumeric ? input.value : SAMPLE_NUMBER
  const currencyCode = (checked && calledCurrency(checked, setup)) ?? input.config?.currencyCode
  const samples: Samples = {}
  for (const [symbol, pattern] of Object.entries(SYMBOL_PATTERNS)) {
    // The half of a pattern after `;` shows only for a negative number.
    const value = symbol === ';' ? -Math.abs(Number(number)) : number
    const config = symbol.startsWith('¤') ? { ...input.config, currencyCode } : input.config
    samples[symbol] = await outputOf({ op: 'render', dialect: 'icu-number', pattern, value, config })
  }
  return samples
}

/** Returns a function that prints one field for the case's date, or for the present moment if the case has none. */
function fieldPrinter(input: Case, dialect: DateDialect, setup: Setup): FieldPrinter {
  function plainPrinter(value: Value): FieldPrinter {
    return (field) => outputOf({ op: 'render', dialect, pattern: field, value, config: input.config })
  }
  const checked = validCase(input)
  const raw = checked && opOf(checked).printsValue && attempt(() => opOf(checked).raw?.(checked, setup))
  if (!raw) return plainPrinter(rawInstant(setup.server.now()))
  const written = opOf(checked).datePattern?.(checked, setup.server.config)
  if (!written?.kind) return plainPrinter(raw.value)
  // The case is printed by a formatter, so its samples are too. A letter that Yii drops then gets an empty sample.
  return async (field) => {
    const output = await trialOutput(checked, written.replace(TRIAL_PREFIX + field, dialect))
    return output?.slice(TRIAL_PREFIX.length)
  }
}

/** Each field of a dialect, printed for the case's own value on its server. */
export async function fieldSamples(input: Case, dialect: PlainDialect): Promise<Samples> {
  const setup = await setupFor(input.config).catch(() => undefined)
  if (!setup) return {}
  if (dialect === 'icu-number') return numberSamples(input, setup)
  const print = fieldPrinter(input, dialect, setup)
  const samples: Samples = {}
  for (const field of Object.keys(DIALECTS[dialect].fields)) samples[field] = await print(field)
  return samples
}

/** Prints a part with PHP or else with ICU, which are the two dialects that can be run. */
async function partSample(part: Part, value: Value, config: Config): Promise<string | undefined> {
  if (typeof part === 'string') return part
  for (const dialect of ['php', 'icu'] as const) {
    const table = DIALECTS[dialect]
    const pieces = exactParts(table, part)?.map((piece) =>
      typeof piece === 'string' ? table.quote(piece) : tokensFor(table, piece)[0],
    )
    if (pieces) return outputOf({ op: 'render', dialect, pattern: pieces.join(''), value, config })
  }
  return undefined
}

/** What a pattern of any dialect prints. It is empty if neither PHP nor ICU prints the same as one of its fields. */
export async function dialectSample(dialect: Dialect, pattern: string, value: Value, config: Config): Promise<string> {
  let sample = ''
  for (const { part, source } of neutralParts(dialect, pattern).slice(0, MAX_SAMPLE_PARTS)) {
    const isAltered = part !== '' && rowOfToken(dialect, source)?.altered !== undefined
    const text = isAltered ? undefined : await partSample(part, value, config)
    if (text === undefined) return ''
    sample += text
  }
  return sample
}
