/** `require` and `include`. */
import { FormatlabError } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { dirname, isAbsolute, normalized } from '../files/paths.ts'
import type { Expression, Frame, Signal } from './frame.ts'
import { COSTS } from './run.ts'
import type { PhpNode } from './syntax.ts'
import { Unknown, type PhpValue } from './values.ts'

/** What a file returns, with the variables of `outer`; `undefined` where there is no such file. */
export function includeFile(outer: Frame, file: string, usual: PhpValue = 1): PhpValue | undefined {
  const { run } = outer
  const sections = run.open(file)
  if (!sections) return undefined
  checkLimit('depth', run.depth + 1, `${run.place}, require`)
  run.spend(COSTS.file)
  run.included.add(file)
  const frame = Object.assign(outer.child({ ...outer.scope, file }), { doubt: outer.doubt })
  run.depth++
  try {
    return frame.result(() => {
      let signal: Signal
      for (const { names, statements } of sections) signal ??= ((frame.scope.names = names), frame.execute(statements))
      return signal
    }, usual)
  } finally {
    run.depth--
  }
}

/** The constants that Yii's own first file gives a default. */
function startYii(frame: Frame, path: string): void {
  const { constants, settings } = frame.run
  settings.put('yii', dirname(path))
  if (!frame.run.options.isWhole) return
  if (!constants.has('YII_DEBUG')) constants.put('YII_DEBUG', false)
  if (!constants.has('YII_ENV')) constants.put('YII_ENV', 'prod')
  const [name, place] = [constants.get('YII_ENV'), constants.places?.get('YII_ENV')]
  for (const kind of ['prod', 'dev', 'test']) {
    const constant = `YII_ENV_${kind.toUpperCase()}`
    if (!constants.has(constant)) constants.put(constant, name instanceof Unknown ? name : name === kind, place)
  }
}

function include(frame: Frame, node: PhpNode): PhpValue {
  const { run, scope } = frame
  const target = frame.value(node.target)
  if (typeof target !== 'string')
    return frame.unrun(node, `the file to require is not known${target instanceof Unknown ? ` (${target.what})` : ''}`)
  // A relative path is looked for beside the file; __DIR__ is relative too where the file has only a name.
  const isRooted = isAbsolute(target) || (!isAbsolute(scope.file) && JSON.stringify(node.target).includes('"magic"'))
  const path = normalized(isRooted ? target : `${dirname(scope.file)}/${target}`)
  if (node.once && run.included.has(path)) return true
  try {
    // These two are known, so a project is read the same before and after `composer install`.
    if (/\/yii2(-dev\/framework)?\/Yii\.php$/.test(path)) return (startYii(frame, path), 1)
    if (/(^|\/)vendor\/autoload\.php$/.test(path)) {
      for (const file of run.around.helperFiles) if (!run.included.has(file)) includeFile(frame, file)
      return frame.unknown(node, "it is Composer's autoloader")
    }
    const value = includeFile(frame, path)
    return value === undefined ? frame.unrun(node, `${path} cannot be read`) : value
  } catch (error) {
    // A fault in a file that has nothing to do with what is wanted must not stop the reading.
    if (error instanceof FormatlabError && error.code === 'invalid-file') return frame.unrun(node, error.message)
    throw error
  }
}

export const INCLUDES: Record<string, Expression> = { include }
