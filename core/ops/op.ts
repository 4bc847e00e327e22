/**
 * The interface that each op implements. Whatever differs between ops is a member here, so no other code has to test an
 * op's name.
 */
import type { Case, Reply, Result } from '../cases/case.ts'
import type { Config } from '../config/types.ts'
import type { Setup } from '../formatter/create.ts'
import type { Parts } from '../parts/parts.ts'
import type { WrittenPattern } from '../parts/written-pattern.ts'
import type { RawCase } from './shared/raw-case.ts'
import type { CaseSchema } from './shared/schema.ts'

/** A result together with further fields for the reply. */
export type Answer = Omit<Reply, 'id' | 'error' | 'warnings'>

/** The ICU number pattern that is equivalent to a call of one of Yii's number formats. `code` is the pattern's text. */
export interface FormatAsPattern {
  code: string
  currencyCode?: string
}

/** The parser or validator that a server would use on some text. */
export interface ServerReader {
  /** A name for the workbench to show, such as `DateValidator`. */
  name: string
  /** The case that runs this parser or validator on the text. */
  input: Case
  /**
   * Makes a case that reformats this reader's result so that it can be compared with the result of `Op.inverse`. It is
   * needed only where the two have different forms.
   */
  normalize?: (result: Result) => Case
}

/** `Input` is a case of this op that has passed its schema. */
export interface Op<Input> {
  /** The fields of a case of this op. Both the type `Input` and the checks come from it. */
  schema: CaseSchema<Input>
  /** Starts to load any code or data that `run` needs. It returns `undefined` if everything is loaded already. */
  load?: (input: Input, setup: Setup) => Promise<unknown> | undefined
  /** Computes the result, or throws a `FormatlabError`. */
  run: (input: Input, setup: Setup) => Result | Answer
  /** The parts that advice checks. `result` is `undefined` after an error, which gets advice too. */
  parts: (input: Input, setup: Setup, result: Result | undefined) => Parts
  /** Describes the case in one line, for lists. */
  describe: (input: Input) => string

  // The members below serve features of the workbench. An op that leaves one out does not offer that feature.

  /** Set on the ops that print the case's `value`, which are `format` and `render`. */
  printsValue?: true
  /** Set where Yii works one way with intl and another way without, so that both results are worth showing. */
  dependsOnIntl?: true
  /**
   * Set on the ops that read the case's `value` as text. It reads as `run` does, but tries no other texts for a hint, so
   * that an observer of the parsers sees last the parse that decided the reply.
   */
  readText?: (input: Input, setup: Setup) => unknown
  /** The date pattern, wherever in the case or the config it stands. */
  datePattern?: (input: Input, config: Config) => WrittenPattern | undefined
  /** The ICU number pattern that the value is printed with, if the case gives one. */
  numberPattern?: (input: Input) => string | undefined
  /** The case that goes the other way: it reads `text` if this case prints, and prints `text` if this case reads. */
  inverse?: (input: Input, text: string) => Case | undefined
  /** The parser or validator with which a server would read `text`, which is an output of this case. */
  serverReader?: (input: Input, text: string, asPattern: FormatAsPattern | undefined) => ServerReader | undefined
  /** The case as PHP code to paste. */
  phpSnippet?: (input: Input, config: Config) => string
  /** The case as TypeScript to paste, where the library has a shorter way than `evaluate`. */
  typescriptSnippet?: (input: Input, config: Config) => string | undefined
  /** The case with its pattern, instant and zone resolved, so that the user's own PHP can answer it without Yii. */
  raw?: (input: Input, setup: Setup) => RawCase | undefined
}
