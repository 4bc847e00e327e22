/** Reads an argument that holds several values, such as the params of a message. */
import { attempt, describeValue, parseJson } from '../core/entries/basics.ts'
import { FormatlabError } from '../core/index.ts'

/** Reads JSON, or else an array as PHP or Twig writes it. Errors call the argument `name`. */
export async function arrayArgument(text: string, name: string): Promise<unknown> {
  const json = attempt(() => parseJson(text, name))
  if (json !== undefined) return json
  const { readPastedArray } = await import('../core/entries/pasted-array.ts')
  const array = readPastedArray(text, name)
  if (array) return array
  const forms = `JSON, such as {"name": "Al"}, or a PHP array, such as ['name' => 'Al']`
  throw new FormatlabError('invalid-argument', `For ${name}, give ${forms}, and not ${describeValue(text)}`)
}
