/** Prints a parsed ICU message with sample params, to show what the user would see. */
import type { Locale } from '../../../locales/locale.ts'
import { branchNamed, categoryOf, choiceBranch, pluralBranch, pluralKindOf } from '../../../messages/branching.ts'
import { HASH, type Argument, type IcuNode } from '../../../messages/icu-syntax.ts'
import { kindOf } from '../../../messages/params.ts'
import { decimalStyle, numberStyle } from '../../../messages/styles.ts'
import { sampleOf } from '../examples.ts'

export interface Samples {
  locale: Locale
  /** Whether the code passes a param. ICU prints a placeholder without one as `{name}`. */
  isPassed: (name: string) => boolean
  /** The value of every param that is a number. */
  count: number
  /** The value of every param that a `select` chooses by. */
  selector: string
}

function branchOf({ type, branches, offset }: Argument, { locale, count, selector }: Samples): IcuNode[] {
  if (type === 'select') return branchNamed(branches, selector)!.nodes
  if (type === 'choice') return choiceBranch(branches, count).nodes
  return pluralBranch(branches, count, categoryOf(locale, pluralKindOf(type), count - offset))!.nodes
}

function printArgument(argument: Argument, samples: Samples): string {
  const { name, type, style, branches, offset } = argument
  if (!samples.isPassed(name)) return `{${name}}`
  if (branches.length > 0) return printNodes(branchOf(argument, samples), samples, offset)
  if (type === '' || kindOf(type) === 'date') return sampleOf(name)
  return numberStyle(samples.locale, type, style).print(samples.count)
}

/** `offset` is that of the plural whose branch the nodes are. */
export function printNodes(nodes: IcuNode[], samples: Samples, offset = 0): string {
  const texts = nodes.map((node) => {
    if (node === HASH) return decimalStyle(samples.locale).print(samples.count - offset)
    return typeof node === 'string' ? node : printArgument(node, samples)
  })
  return texts.join('')
}
