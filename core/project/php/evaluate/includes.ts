/** `require` and `include`. */
import { FormatlabError } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import { dirname, isAbsolute, normalized } from '../../files/paths.ts'
import type { ExpressionTable, Frame, Signal } from '../runtime/frame.ts'
import type { Run } from '../runtime/run.ts'
import { COSTS } from '../runtime/budget.ts'
import type { PhpNode } from '../syntax/nodes.ts'
import type { Section } from '../syntax/names.ts'
import { Unknown, type PhpValue } from '../values/values.ts'

/** In PHP, this is the value of including a file that has no `return`. */
const INCLUDED = 1

/** These two files are never read, so a project gives the same result before and after `composer install`. */
const YII_BOOTSTRAP = /\/yii2(-dev\/framework)?\/Yii\.php$/
const COMPOSER_AUTOLOADER = /(^|\/)vendor\/autoload\.php$/

function executeSections(frame: Frame, sections: Section[]): Signal {
  for (const { names, statements } of sections) {
    frame.scope.names = names
    const signal = frame.executeAll(statements)
    if (signal) return signal
  }
  return undefined
}

/**
 * Follows a file with the variables of `outer`, and gives what it returns, or `fallback` if it has no `return`.
 * It gives `undefined` where there is no such file.
 */
export function includeFile(outer: Frame, file: string, fallback: PhpValue = INCLUDED): PhpValue | undefined {
  const { run } = outer
  const sections = run.open(file)
  if (!sections) return undefined
  checkLimit('depth', run.depth + 1, `${run.place}, require`)
  run.spend(COSTS.file)
  run.included.add(file)
  if (run.depth === 0) run.globals = outer.scope.variables
  const frame = outer.child({ ...outer.scope, file })
  frame.doubt = outer.doubt
  run.depth++
  try {
    return frame.returnValue(() => executeSections(frame, sections), fallback)
  } finally {
    run.depth--
  }
}

/** Defines the constants that https://github.com/yiisoft/yii2/blob/2.0.55/framework/BaseYii.php gives a default. */
function defineYiiConstants({ constants }: Run): void {
  if (!constants.has('YII_DEBUG')) constants.put('YII_DEBUG', false)
  if (!constants.has('YII_ENV')) constants.put('YII_ENV', 'prod')
  const current = constants.get('YII_ENV')
  const place = constants.places?.get('YII_ENV')
  for (const environment of ['prod', 'dev', 'test']) {
    const name = `YII_ENV_${environment.toUpperCase()}`
    const value = current instanceof Unknown ? current : current === environment
    if (!constants.has(name)) constants.put(name, value, place)
  }
}

/** Whether an expression holds a magic constant such as `__DIR__`, at any depth. */
const hasMagicConstant = (node: PhpNode): boolean => JSON.stringify(node).includes('"magic"')

/** A relative path is looked for beside the including file. */
function resolveTarget(including: string, target: string, node: PhpNode<'include'>): string {
  // In `config/web.php`, `__DIR__ . '/db.php'` gives `config/db.php`. That path is relative, but already has the
  // folder.
  const isComplete = isAbsolute(target) || (!isAbsolute(including) && hasMagicConstant(node.target))
  return normalized(isComplete ? target : `${dirname(including)}/${target}`)
}

function includePath(frame: Frame, node: PhpNode<'include'>, path: string): PhpValue {
  const { run } = frame
  if (YII_BOOTSTRAP.test(path)) {
    run.settings.put('yii', dirname(path))
    if (run.options.startsAtEntryScript) defineYiiConstants(run)
    return INCLUDED
  }
  if (COMPOSER_AUTOLOADER.test(path)) {
    for (const file of run.host.helperFiles()) {
      if (!run.included.has(file)) includeFile(frame, file)
    }
    return frame.unknown(node, "it is Composer's autoloader")
  }
  const value = includeFile(frame, path)
  return value === undefined ? frame.unfollowed(node, `${path} cannot be read`) : value
}

function include(frame: Frame, node: PhpNode<'include'>): PhpValue {
  const target = frame.value(node.target)
  if (typeof target !== 'string') {
    const why = target instanceof Unknown ? ` (${target.what})` : ''
    return frame.unfollowed(node, `the file to require is not known${why}`)
  }
  const path = resolveTarget(frame.scope.file, target, node)
  if (node.once && frame.run.included.has(path)) return true
  try {
    return includePath(frame, node, path)
  } catch (error) {
    // A broken included file must not stop the run, since the settings that are wanted may not depend on it.
    if (error instanceof FormatlabError && error.code === 'invalid-file') return frame.unfollowed(node, error.message)
    throw error
  }
}

export const INCLUDES: ExpressionTable = { include }
