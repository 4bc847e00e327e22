/** Cuts the script of a `RUN` into commands. It is no shell: it finds programs and their words, and runs nothing. */
import { UNKNOWN } from './variables.ts'

export interface Command {
  /** The program as it is written, such as `/usr/local/bin/install-php-extensions`. */
  program: string
  args: string[]
  /** The variables that the script sets for this command, as `A=1 make` and `export A=1; make` do. */
  environment: Map<string, string>
  /** True if a test decides whether the command runs. */
  isConditional: boolean
  /** The words of the command whose output is piped into this one. */
  pipedFrom: string[]
}

/** Words that may come before a program without changing what it does. */
const PREFIXES = new Set(['sudo', 'env', 'exec', 'time', 'command', 'then', 'else', 'do', '{', '!', '-c', '-E'])
const OPENS_CONDITION = new Set(['if', 'case'])
const CLOSES_CONDITION = new Set(['fi', 'esac'])
const TESTS = new Set(['[', '[[', 'test'])
const SHELLS = /^(\/usr)?(\/bin\/)?(ba|a|da)?sh$/

/** `$(…)` or backticks. What such a command prints is not known. */
const SUBSTITUTION = /\$\((?:[^()]|\([^()]*\))*\)|`[^`]*`/g

/** Quoted text is matched first, so that an operator inside it is not taken for one. */
const OPERATOR_OR_QUOTED = /"(?:[^"\\]|\\.)*"|'[^']*'|\\.|(&&|\|\||[;|\n()])/g

/** Turns `php8.3-{fpm,intl}` into two words. */
function expandBraces(word: string): string[] {
  const [, before, choices, after] = /^([^{}]*)\{([^{}]*,[^{}]*)\}([^{}]*)$/.exec(word) ?? []
  return choices === undefined ? [word] : choices.split(',').map((choice) => before + choice + after)
}

function wordsOf(text: string): string[] {
  const words = text.replace(/["']/g, '').split(/\s+/).filter(Boolean)
  const comment = words.findIndex((word) => word.startsWith('#'))
  return (comment < 0 ? words : words.slice(0, comment)).flatMap(expandBraces)
}

/** The script's commands as text, each with the operator before it. */
function splitAtOperators(script: string): { operator: string; text: string }[] {
  const parts = []
  let operator = ';'
  let start = 0
  for (const match of script.matchAll(OPERATOR_OR_QUOTED)) {
    if (match[1] === undefined) continue
    parts.push({ operator, text: script.slice(start, match.index) })
    operator = match[1]
    start = match.index + operator.length
  }
  parts.push({ operator, text: script.slice(start) })
  return parts
}

/** The words of `["sh", "-c", "…"]`. A shell's test, such as `[ "$A" = b ]`, also starts with `[`, but is no JSON. */
function wordsOfJsonForm(text: string): string[] | undefined {
  try {
    const words: unknown = JSON.parse(text)
    return Array.isArray(words) ? words.map(String) : undefined
  } catch {
    return undefined
  }
}

/** The script of a `RUN`, without the instruction's own flags, and out of its JSON form or of `sh -c "…"`. */
function scriptOf(text: string): string {
  const withoutFlags = text.replace(/^(--\S+\s+)+/, '')
  const command = wordsOfJsonForm(withoutFlags)?.join(' ') ?? withoutFlags
  // This takes the script out of a command such as `/bin/bash -e -c "script"`.
  const insideShell = /^\S*sh (?:-\w+ )*-\w*c\s+(["']?)(.*)\1$/s.exec(command)?.[2]
  return (insideShell ?? command).replace(SUBSTITUTION, UNKNOWN)
}

/** Takes what comes before the program off the front of `words`, and gives the variables that are set there. */
function takePrefixes(words: string[]): Map<string, string> {
  const environment = new Map<string, string>()
  while (words.length > 0) {
    const [, name, value = ''] = /^(\w+)=(.*)$/.exec(words[0]!) ?? []
    if (name !== undefined) environment.set(name, value)
    else if (!PREFIXES.has(words[0]!)) break
    words.shift()
  }
  return environment
}

export const isShell = (program: string): boolean => SHELLS.test(program)

/** The commands of a `RUN` whose variables have been expanded. */
export function parseCommands(text: string): Command[] {
  const commands: Command[] = []
  let exported = new Map<string, string>()
  let openConditions = 0
  // This is true after a test, as in `[ -f x ] && make`, until the next `;` or line.
  let followsTest = false
  let previousWords: string[] = []
  for (const { operator, text: commandText } of splitAtOperators(scriptOf(text))) {
    const words = wordsOf(commandText)
    if (words[0] === 'export') exported = new Map([...exported, ...takePrefixes(words.slice(1))])
    const environment = new Map([...exported, ...takePrefixes(words)])
    const [program = '', ...args] = words
    if (operator === ';' || operator === '\n') followsTest = false
    if (OPENS_CONDITION.has(program)) openConditions++
    if (CLOSES_CONDITION.has(program)) openConditions--
    const isConditional = openConditions > 0 || followsTest || operator === '||'
    commands.push({ program, args, environment, isConditional, pipedFrom: operator === '|' ? previousWords : [] })
    if (TESTS.has(program)) followsTest = true
    previousWords = words
  }
  return commands
}
