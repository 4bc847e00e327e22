/** Executes loops, with their `break` and `continue`. */
import type { Frame, Signal, StatementTable } from '../runtime/frame.ts'
import { COSTS } from '../runtime/budget.ts'
import type { PhpNode } from '../syntax/nodes.ts'
import { PhpArray, shared, Unknown, type PhpKey, type PhpValue } from '../values/values.ts'
import { conditionOf, leaveOneLevel } from './statements.ts'

type LoopNode = PhpNode<'while' | 'do' | 'for' | 'foreach'>

/** Prepares an iteration, counted from 0, and says whether it takes place. */
type Advance = (iteration: number) => boolean | Unknown

/**
 * For a loop with an unknown number of iterations. The body is interpreted once, and whatever it sets becomes unknown.
 */
function iterateInDoubt(frame: Frame, node: LoopNode, doubt: Unknown): undefined {
  const increment = node.kind === 'for' ? node.increment : []
  const signal = frame.doubtfully(doubt, () => frame.executeAll([node.body, ...increment]))
  frame.mayHaveEnded(leaveOneLevel(signal), doubt)
}

const endsLoop = (signal: Signal): boolean => signal !== undefined && (signal.kind !== 'continue' || signal.levels > 1)

function loop(frame: Frame, node: LoopNode, advance: Advance): Signal {
  const { run } = frame
  for (let iteration = 0; ; iteration++) {
    run.spend(COSTS.iteration)
    const goesOn = advance(iteration)
    if (goesOn === false) return undefined
    if (goesOn instanceof Unknown) return iterateInDoubt(frame, node, goesOn)
    const doubtBefore = run.doubt
    const signal = frame.execute(node.body)
    if (endsLoop(signal)) return leaveOneLevel(signal)
    // A new doubt means that the body may have left the loop, so even `while (true)` may have ended.
    const newDoubt = run.doubt === doubtBefore ? undefined : run.doubt
    if (newDoubt && node.kind !== 'foreach') return iterateInDoubt(frame, node, newDoubt)
  }
}

function forLoop(frame: Frame, node: PhpNode<'for'>): Signal {
  return loop(frame, node, (iteration) => {
    const steps = iteration === 0 ? node.init : node.increment
    for (const step of steps) frame.value(step)
    // PHP evaluates all the conditions, and the last one decides.
    const conditions = node.test.map((test) => conditionOf(frame, test))
    return conditions.at(-1) ?? true
  })
}

/** What `foreach` goes through, as an array. Anything else counts as an empty array with an unknown part. */
function iteratedArray(frame: Frame, node: PhpNode<'foreach'>, source: PhpValue): PhpArray {
  if (source instanceof PhpArray) return source
  const unknownPart = source instanceof Unknown ? source : frame.unfollowed(node, 'this loop would have to be run')
  return new PhpArray().addUnknownParts([unknownPart])
}

function foreachLoop(frame: Frame, node: PhpNode<'foreach'>): Signal {
  const source = frame.value(node.source)
  const array = iteratedArray(frame, node, source)
  const entries = [...array]
  const [unknownPart] = array.unknownParts

  // For `foreach ($a as &$value)`, the variable is copied back after each iteration, and the array after the loop.
  const isByReference = node.value.kind === 'variable' && node.value.byref
  const changed = isByReference && source instanceof PhpArray ? source.copy() : undefined
  let currentKey: PhpKey | undefined
  function copyValueBack(): void {
    if (changed && currentKey !== undefined) changed.put(currentKey, frame.value(node.value))
  }

  function setVariables(key: PhpValue, value: PhpValue): void {
    if (node.key) frame.assign(node.key, key)
    frame.assign(node.value, shared(value))
  }

  const signal = loop(frame, node, (iteration) => {
    copyValueBack()
    const entry = entries[iteration]
    currentKey = entry?.[0]
    if (entry) {
      setVariables(...entry)
      return true
    }
    if (!unknownPart) return false
    // An unknown part may hold more entries, whose keys and values are unknown.
    setVariables(unknownPart, unknownPart)
    return unknownPart
  })
  copyValueBack()
  if (changed) frame.assign(node.source, changed)
  return signal
}

function jump(_frame: Frame, { kind, level }: PhpNode<'break' | 'continue'>): Signal {
  return { kind, levels: Number(level?.value ?? 1) }
}

export const LOOPS: StatementTable = {
  while: (frame, node) => loop(frame, node, () => conditionOf(frame, node.test)),
  do: (frame, node) => loop(frame, node, (iteration) => iteration === 0 || conditionOf(frame, node.test)),
  for: forLoop,
  foreach: foreachLoop,
  break: jump,
  continue: jump,
}
