/** How an application's config and its container say what a component is. */
import type { Entry } from './entry.ts'
import { guarded } from '../php/interpreter.ts'
import { definitionKey } from '../php/library/yii.ts'
import { withoutLeadingBackslash } from '../php/syntax/names.ts'
import { Closure, PhpArray, PhpObject, valueAtPath, type PhpValue } from '../php/values/values.ts'
import { arrayMerge } from '../php/values/merge.ts'

/**
 * A component may be given as a closure that makes it. This calls such a closure, and returns any other value as is.
 */
export const resolveFactory = ({ run }: Entry, given: PhpValue | undefined): PhpValue | undefined =>
  given instanceof Closure ? guarded(run, () => given.invoke([])) : given

/** Turns a component in any of its forms into a config. */
export function asConfig(entry: Entry, given: PhpValue | undefined): PhpValue | undefined {
  const value = resolveFactory(entry, given)
  if (typeof value === 'string') return PhpArray.of([['class', value]])
  if (!(value instanceof PhpObject)) return value
  // The first argument of a Yii object's constructor is its config.
  return arrayMerge([value.args[0] ?? null, value.properties]).put('class', value.type.name)
}

/** The class that a config names. */
export const classIn = (config: PhpArray): PhpValue | undefined => config.get('class') ?? config.get('__class')

/** What the container has for a class: from the config, or else from a call of `Yii::$container->set()`. */
export function definitionOf({ config, run }: Entry, name: string): PhpValue | undefined {
  const listed = ['singletons', 'definitions'].map((key) => {
    const section = valueAtPath(config, 'container', key)
    return section instanceof PhpArray ? section.get(withoutLeadingBackslash(name)) : undefined
  })
  const definition = [...listed, run.settings.get(definitionKey(name))].find(Boolean)
  // A definition may come in a pair with the arguments of its constructor.
  return definition instanceof PhpArray && definition.has(0) ? definition.get(0) : definition
}
