/** A message's params as the form holds them: a line of text for each. */
import { paramText, sampleParams, typedParam } from '../../core/entries/cases.ts'
import type { MessageParams } from '../../core/index.ts'

/** The members of a draft that make up the params. `DraftSchema` describes them. */
interface DraftParams {
  message: string
  params: [name: string, text: string][]
  unused: string[]
}

/** The text of each param: first the params that have a placeholder in the message, then any others that are passed. */
export function paramTexts({ message, params, unused }: DraftParams): Map<string, string> {
  const texts = new Map<string, string>()
  for (const [name, sample] of sampleParams(message)) texts.set(name, paramText(sample))
  for (const [name, text] of params) {
    // The draft also remembers the params of placeholders that have since been deleted.
    if (texts.has(name) || unused.includes(name)) texts.set(name, text)
  }
  return texts
}

/** The params as a case passes them. An empty field is a param that is not passed. */
export function passedParams(draft: DraftParams): MessageParams {
  const filledIn = [...paramTexts(draft)].filter(([, text]) => text !== '')
  return Object.fromEntries(filledIn.map(([name, text]) => [name, typedParam(text)]))
}

/** The reverse of `passedParams`. */
export function draftParams(message: string, passed: MessageParams): DraftParams {
  const placeholders = sampleParams(message)
  const texts = new Map<string, string>()
  for (const name of placeholders.keys()) texts.set(name, '')
  for (const [name, value] of Object.entries(passed)) texts.set(name, paramText(value))
  const unused = Object.keys(passed).filter((name) => !placeholders.has(name))
  return { message, params: [...texts], unused }
}
