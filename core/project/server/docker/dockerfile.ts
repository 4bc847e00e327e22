/** Follows a Dockerfile to the stage that is built, and says what PHP that has. */
import { FormatlabError } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import { own } from '../../../support/names.ts'
import { basename } from '../../files/paths.ts'
import type { Candidate } from '../facts.ts'
import { describeImage } from '../images/image.ts'
import { applyCopy, mayHoldPhpOrIcu } from './copy.ts'
import { assignmentsOf, parseInstructions, type Instruction } from './instructions.ts'
import { applyRun, noteOtherSources } from './run.ts'
import { candidateOf, doubtIfTouchingIntl, newStageFrom, type Stage } from './stage.ts'
import { expand, UNKNOWN, type Lookup } from './variables.ts'

/** What a compose file, or the flags of `docker build`, say about a build. */
export interface BuildOptions {
  /** The stage to build. Without one, the last is built. */
  target?: string
  args?: Map<string, string>
}

/** A stage as the Dockerfile writes it: its `FROM`, and the instructions up to the next `FROM`. */
interface WrittenStage {
  from: Instruction
  /** The name after `AS`, in small letters. */
  name?: string
  body: Instruction[]
}

/**
 * The images whose names people also give to stages. In `FROM composer AS composer`, the first `composer` is the image,
 * so the stage does not refer to itself.
 */
const COMMON_IMAGES = /^(php|composer|node|nginx|httpd|caddy|alpine|debian|ubuntu|mysql|mariadb|postgres|redis|python)$/

/** The official images set this variable to the names of their compilers. It is in most Dockerfiles that use Alpine. */
const INHERITED: Record<string, string> = { PHPIZE_DEPS: '' }

const withoutFlags = (text: string): string[] => text.split(/\s+/).filter((word) => word && !word.startsWith('--'))

class Build {
  private readonly written: WrittenStage[] = []
  private readonly started = new Set<number>()
  private readonly built: Stage[] = []
  /** The `ARG`s before the first `FROM`. Only these count in a `FROM`. */
  private readonly globalArgs = new Map<string, string>()
  /** The place of each global `ARG` whose only value is that of itself, or of one that comes after it. */
  private readonly circularArgs = new Map<string, string>()

  constructor(
    instructions: Instruction[],
    private readonly options: BuildOptions,
  ) {
    const globals: Instruction[] = []
    for (const instruction of instructions) {
      if (instruction.keyword === 'FROM') {
        // The words are the image, `AS`, and the stage's name.
        const name = withoutFlags(instruction.text)[2]?.toLowerCase()
        this.written.push({ from: instruction, name, body: [] })
      } else {
        const list = this.written.at(-1)?.body ?? globals
        list.push(instruction)
      }
    }
    this.declareGlobalArgs(globals.filter(({ keyword }) => keyword === 'ARG'))
  }

  private declareGlobalArgs(instructions: Instruction[]): void {
    const declared = instructions.flatMap(assignmentsOf).filter(({ value }) => value !== undefined)
    const namesWithDefaults = new Set(declared.map(({ name }) => name))
    for (const instruction of instructions) {
      for (const { name, value: written } of assignmentsOf(instruction)) {
        let isCircular = false
        const lookup: Lookup = (used) => {
          const isStillToCome = namesWithDefaults.has(used) && !this.globalArgs.has(used)
          if (isStillToCome || this.circularArgs.has(used)) isCircular = true
          return this.globalArgs.get(used)
        }
        const value = this.options.args?.get(name) ?? (written && expand(written, lookup, instruction.place))
        if (value === undefined) continue
        this.globalArgs.set(name, value)
        if (isCircular && value.includes(UNKNOWN)) this.circularArgs.set(name, instruction.place)
      }
    }
  }

  /** The stage that is the build's result, or nothing for a file without a `FROM`. */
  result(file: string): Stage | undefined {
    const { target } = this.options
    const index = target ? this.indexOf(target) : this.written.length - 1
    if (target && index < 0) throw new FormatlabError('invalid-file', `${file} has no stage named ${target}`)
    return index < 0 ? undefined : this.stageAt(index, 1)
  }

  private indexOf(name: string): number {
    return this.written.findIndex((stage) => stage.name === name.toLowerCase())
  }

  private stageAt(index: number, depth: number): Stage {
    const { from, body } = this.written[index]!
    checkLimit('depth', depth, `${from.place}, in stages that use each other`)
    if (this.built[index]) return this.built[index]
    if (this.started.has(index)) {
      throw new FormatlabError(
        'invalid-file',
        `${from.place}: this stage copies from itself, or from one that needs it`,
      )
    }
    this.started.add(index)
    const stage = newStageFrom(this.baseOf(index, depth))
    const args = new Map<string, string>()
    for (const instruction of body) this.apply(instruction, { stage, args, depth })
    this.built[index] = stage
    return stage
  }

  private baseOf(index: number, depth: number): Stage {
    const { text, place } = this.written[index]!.from
    const lookup: Lookup = (name) => {
      const circularAt = this.circularArgs.get(name)
      if (circularAt === undefined) return this.globalArgs.get(name)
      const problem = `the ARG ${name} refers to itself or to a later ARG, so the image in ${place} has no name`
      throw new FormatlabError('invalid-file', `${circularAt}: ${problem}`)
    }
    const name = expand(withoutFlags(text)[0] ?? '', lookup, place).replace(/["']/g, '')
    const namedStage = this.indexOf(name)
    if (namedStage >= 0 && namedStage < index) return this.stageAt(namedStage, depth + 1)
    if (namedStage >= 0 && !COMMON_IMAGES.test(name)) {
      const problem = `the stage ${name} is built on itself or on a later stage. FROM takes an image or an earlier stage`
      throw new FormatlabError('invalid-file', `${place}: ${problem}`)
    }
    return newStageFrom(describeImage(name, place))
  }

  private apply(instruction: Instruction, { stage, args, depth }: Progress): void {
    const { keyword, text, place } = instruction
    const lookup: Lookup = (name) => stage.environment.get(name) ?? args.get(name) ?? own(INHERITED, name)
    const expanded = (written: string): string => expand(written, lookup, place)
    if (keyword === 'ENV') {
      // Some images turn off the extensions that `PHP_DISMOD` lists when the container starts.
      if (text.includes('PHP_DISMOD')) doubtIfTouchingIntl(stage, text, place)
      for (const { name, value = '' } of assignmentsOf(instruction)) stage.environment.set(name, expanded(value))
    } else if (keyword === 'ARG') {
      for (const { name, value: written } of assignmentsOf(instruction)) {
        // `ARG NAME` brings a global ARG into the stage, and people write `ARG NAME=$NAME` for the same.
        const global = this.globalArgs.get(name)
        const withGlobal: Lookup = (used) => (used === name ? (lookup(used) ?? global) : lookup(used))
        const value =
          this.options.args?.get(name) ?? (written === undefined ? global : expand(written, withGlobal, place))
        if (value !== undefined) args.set(name, value)
      }
    } else if (keyword === 'RUN') {
      applyRun(stage, expanded(text), place, lookup)
    } else if (keyword === 'ONBUILD') {
      doubtIfTouchingIntl(stage, text, place)
    } else if (keyword === 'ADD') {
      noteOtherSources(stage, expanded(text), place)
    } else if (keyword === 'COPY') {
      this.copy(stage, expanded(text), place, depth)
    }
  }

  private copy(stage: Stage, text: string, place: string, depth: number): void {
    const from = /--from=(\S+)/.exec(text)?.[1]
    // The last word is the destination. The JSON form has brackets, quotes and commas around the same words.
    const [firstLine = ''] = text.split('\n')
    const words = withoutFlags(firstLine.replace(/[[\]",]/g, ' '))
    const paths = words.slice(0, -1)
    if (from === undefined) {
      for (const word of words) stage.ownFiles.add(basename(word))
    }
    if (from === undefined || !paths.some(mayHoldPhpOrIcu)) return
    // `--from` takes a stage's number, a stage's name, or an image.
    const index = /^\d+$/.test(from) ? Number(from) : this.indexOf(from)
    const origin = this.written[index] ? this.stageAt(index, depth + 1) : newStageFrom(describeImage(from, place))
    applyCopy(stage, origin, paths, place)
  }
}

/** The stage that instructions are being applied to, its own `ARG`s, and how many stages are waiting for it. */
interface Progress {
  stage: Stage
  args: Map<string, string>
  depth: number
}

/** The PHP server that a Dockerfile builds, if it builds one. `file` is its name in messages. */
export function readDockerfile(source: string, file: string, options: BuildOptions = {}): Candidate | undefined {
  checkLimit('dockerFile', source.length, file)
  const stage = new Build(parseInstructions(source, file), options).result(file)
  return stage && candidateOf(stage)
}
