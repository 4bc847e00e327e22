/** Branches, loops and declarations. */
import { distrustArguments } from './calls.ts'
import type { Frame, Signal, Statement } from '../frame.ts'
import { areEqual, truthOf } from '../operators.ts'
import { COSTS, Halt } from '../run.ts'
import { nameOf, type PhpNode } from '../syntax.ts'
import { PhpArray, shared, Unknown, type PhpValue } from '../values.ts'
import { unset } from './variables.ts'

/** A branch that is taken on an assumption is not known to be taken. */
function condition(frame: Frame, node: PhpNode): boolean | Unknown {
  const [value, place] = frame.placed(node)
  return place?.assumed.length ? frame.unknown(node, "it depends on the server's environment") : truthOf(value)
}

function branch(frame: Frame, node: PhpNode): Signal {
  const truth = condition(frame, node.test)
  if (!(truth instanceof Unknown)) {
    try {
      return frame.execute(truth ? node.body : node.alternate)
    } catch (error) {
      // A guard, such as "run composer install first", does not stop the server that the config is read for.
      if (error instanceof Halt && frame.run.options.isConfig) return undefined
      throw error
    }
  }
  const doubt = frame.unknown(node, `it depends on a condition (${truth.what})`)
  const [one, other] = [node.body, node.alternate].map((side) => frame.doubtfully(truth, () => frame.execute(side)))
  if (one?.kind === 'return' && other?.kind === 'return')
    return { kind: 'return', value: frame.oneOf(one.value, other.value, doubt) }
  for (const signal of [one, other]) frame.mayHave(signal, doubt)
  return undefined
}

/** What is left of a signal outside the loop or the switch that it came from. */
const outside = (signal: Signal): Signal =>
  signal?.kind === 'return'
    ? signal
    : signal && signal.levels > 1
      ? { ...signal, levels: signal.levels - 1 }
      : undefined

/** `next` readies a round and says whether there is one. Where that cannot be told, one round is followed in doubt. */
function loop(frame: Frame, node: PhpNode, next: (round: number) => boolean | Unknown): Signal {
  for (let round = 0; ; round++) {
    frame.run.spend(COSTS.step)
    const more = next(round)
    if (more === false) return undefined
    if (more instanceof Unknown) {
      const signal = frame.doubtfully(more, () => frame.execute([node.body ?? [], node.increment ?? []].flat()))
      return void frame.mayHave(outside(signal), more)
    }
    const before = frame.run.doubt
    const signal = frame.execute(node.body)
    if (signal && (signal.kind !== 'continue' || signal.levels > 1)) return outside(signal)
    // It may have been left, so `while (true)` may well end.
    if (frame.run.doubt !== before && node.kind !== 'foreach') return loop(frame, node, () => frame.run.doubt!)
  }
}

function each(frame: Frame, node: PhpNode): Signal {
  const source = frame.value(node.source)
  const entries = source instanceof PhpArray ? [...source] : []
  const gap =
    source instanceof PhpArray
      ? source.gaps[0]
      : source instanceof Unknown
        ? source
        : frame.unrun(node, 'this loop would have to be run')
  const changed = node.value.byref && source instanceof PhpArray ? source.copy() : undefined
  let last: (typeof entries)[number] | undefined
  const keep = (): void => void (last && changed?.put(last[0], frame.value(node.value)))
  const signal = loop(frame, node, (round) => {
    keep()
    last = entries[round]
    const [key, value]: (PhpValue | undefined)[] = last ?? [gap, gap]
    if (value === undefined) return false
    if (node.key) frame.assign(node.key, key!)
    frame.assign(node.value, shared(value))
    return last ? true : gap!
  })
  keep()
  if (changed) frame.assign(node.source, changed)
  return signal
}

function choose(frame: Frame, node: PhpNode): Signal {
  const [subject, place] = frame.placed(node.test)
  const cases = node.body?.children ?? []
  const from = (index: number): Signal => outside(frame.execute(cases.slice(index).flatMap(({ body }) => body ?? [])))
  for (const [index, { test }] of cases.entries()) {
    const equal = !test ? false : place?.assumed.length ? undefined : areEqual(subject, frame.value(test), false)
    if (equal) return from(index)
    if (equal === false) continue
    const doubt = frame.unknown(node, 'it depends on a switch')
    for (const other of cases.keys())
      frame.mayHave(
        frame.doubtfully(doubt, () => from(other)),
        doubt,
      )
    return undefined
  }
  const usual = cases.findIndex(({ test }) => !test)
  return usual < 0 ? undefined : from(usual)
}

function attempt(frame: Frame, node: PhpNode): Signal {
  let signal: Signal
  try {
    signal = frame.execute(node.body)
  } catch (error) {
    if (!(error instanceof Halt && error.thrown && node.catches.length === 1)) throw error
    signal = frame.execute(node.catches[0]!.body)
  }
  return frame.execute(node.always) ?? signal
}

const leave: Statement = (_, { kind, level }) => ({ kind: kind as 'break', levels: Number(level?.value ?? 1) })
const declare: Statement = ({ run, scope }, node) => run.declare({ node, file: scope.file, names: scope.names })
const nothing: Statement = () => undefined

/** `global $a` and `static $a`. */
const outlive: Statement = (frame, node) => {
  for (const item of node.items ?? node.variables)
    frame.assign(
      (item as { variable?: PhpNode }).variable ?? item,
      frame.unknown(node, `a ${node.kind} variable is not followed`),
    )
}

export const STATEMENTS: Record<string, Statement> = {
  expressionstatement(frame, { expression }) {
    const { assumed, unrun } = frame.run
    const [mark, calls] = [assumed.length, unrun.length]
    const value = frame.value(expression)
    assumed.length = mark
    // A call whose result is not used is there for what it changes.
    if (expression.kind === 'call' && unrun.length > calls && value === unrun.at(-1))
      distrustArguments(frame, expression, unrun.at(-1)!)
  },
  block: (frame, { children }) => frame.execute(children),
  return: (frame, { expr }) => ({ kind: 'return', value: expr ? frame.value(expr) : null }),
  if: branch,
  switch: choose,
  foreach: each,
  while: (frame, node) => loop(frame, node, () => condition(frame, node.test)),
  do: (frame, node) => loop(frame, node, (round) => round === 0 || condition(frame, node.test)),
  for: (frame, node) =>
    loop(frame, node, (round) => {
      for (const step of round === 0 ? node.init : node.increment) frame.value(step)
      return node.test.map((test) => condition(frame, test)).at(-1) ?? true
    }),
  break: leave,
  continue: leave,
  try: attempt,
  unset: (frame, { variables }) => variables.forEach((target) => unset(frame, target)),
  constantstatement(frame, { constants }) {
    for (const node of constants)
      frame.run.constants.put(frame.scope.names.declared(nameOf(node)), ...frame.placed(node.value))
  },
  global: outlive,
  static: outlive,
  ...Object.fromEntries(['function', 'class', 'interface', 'trait', 'enum'].map((kind) => [kind, declare])),
  ...Object.fromEntries(['noop', 'inline', 'echo', 'declare', 'label', 'halt'].map((kind) => [kind, nothing])),
}
