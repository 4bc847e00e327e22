/**
 * What can be chosen under Format. A choice is called a kind: it is the name of one of Yii's formats, or `message`, or
 * a key of one of the tables here. The keys are saved with the state, so they must not change.
 */
import { own } from '../../core/entries/basics.ts'
import { serverOf } from '../../core/entries/config.ts'
import { findFormat, type FormatRow, type PlainDialect } from '../../core/entries/tables.ts'
import type { Config } from '../../core/index.ts'

/** A function of PHP's own, which takes a bare pattern and needs no Yii. */
interface PlainKind {
  title: string
  op: 'render' | 'parse'
  dialect: PlainDialect | 'interval'
}

/** Yii's `DateValidator` with one of its three types. */
interface ValidatorKind {
  title: string
  type: 'date' | 'time' | 'datetime'
}

/** A checkbox that stands for a boolean member of the case. */
interface Flag {
  name: 'lenient' | 'strict'
  label: string
  /** What the form says beside the checkbox while it is not ticked. */
  whenOff?: string
}

export const PLAIN_KINDS: Record<string, PlainKind> = {
  'render php': { title: 'date()', op: 'render', dialect: 'php' },
  'parse php': { title: 'createFromFormat()', op: 'parse', dialect: 'php' },
  'render interval': { title: 'DateInterval::format()', op: 'render', dialect: 'interval' },
  'render icu': { title: 'IntlDateFormatter', op: 'render', dialect: 'icu' },
  'parse icu': { title: 'IntlDateFormatter::parse', op: 'parse', dialect: 'icu' },
  'render icu-number': { title: 'NumberFormatter', op: 'render', dialect: 'icu-number' },
  'parse icu-number': { title: 'NumberFormatter::parse', op: 'parse', dialect: 'icu-number' },
}

export const VALIDATOR_KINDS: Record<string, ValidatorKind> = {
  'validate date': { title: 'date validator', type: 'date' },
  'validate time': { title: 'time validator', type: 'time' },
  'validate datetime': { title: 'datetime validator', type: 'datetime' },
}

export type ValueSort = FormatRow['takes'] | 'interval'

/** A value that suits each sort of format. */
export const SAMPLE_VALUES: Record<ValueSort, string> = {
  date: '2014-10-06 14:41:00',
  number: '1234.56',
  text: 'Tom & Jerry',
  duration: '93784',
  boolean: 'true',
  interval: '2024-01-01 08:00/2024-03-05 17:30',
}

/** The sort of value that a pattern of this dialect prints or reads. */
export function sortOfDialect(dialect: PlainKind['dialect'] | undefined): ValueSort {
  if (dialect === 'interval') return 'interval'
  return dialect === 'icu-number' ? 'number' : 'date'
}

export const plainKindOf = (kind: string): PlainKind | undefined => own(PLAIN_KINDS, kind)

export const validatorKindOf = (kind: string): ValidatorKind | undefined => own(VALIDATOR_KINDS, kind)

/** The name of a kind in the list under Format. */
export const titleOfKind = (kind: string): string => plainKindOf(kind)?.title ?? validatorKindOf(kind)?.title ?? kind

/** The Yii format that a kind names, if the config's profile has one of that name. */
export const yiiFormatOf = (kind: unknown, config: Config | undefined): FormatRow | undefined =>
  findFormat(serverOf(config).profile, kind)

/** Whether the form has a field for a pattern or a message when this kind is chosen. */
export function takesPattern(kind: string, config: Config): boolean {
  if (kind === 'message' || plainKindOf(kind) || validatorKindOf(kind)) return true
  return yiiFormatOf(kind, config)?.parameters.some(({ type }) => type === 'pattern') ?? false
}

export function flagOf(kind: string): Flag | undefined {
  if (kind === 'parse icu') {
    return { name: 'lenient', label: 'Lenient', whenOff: 'Off, it also checks that parse() read to the end' }
  }
  if (validatorKindOf(kind)) return { name: 'strict', label: 'strictDateFormat' }
  return undefined
}
