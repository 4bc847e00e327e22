/** A place is a spot in a project whose output may depend on the server. Its action says what the project does there. */
import type { DateKind } from '../../dates/icu/styles.ts'
import type { DateDialect } from '../../patterns/dialect.ts'

/** Yii's formatter prints a value. `format` is the name of the format, and its arguments after the value. */
export interface FormatAction {
  kind: 'format'
  format: [name: string, ...args: unknown[]]
  /** True for the widgets that convert a pattern to PHP's letters even where there is intl. */
  neverIntl?: boolean
}

/** Yii's date validator reads what a user has typed. Without a pattern it takes the formatter's. */
export interface RuleAction {
  kind: 'rule'
  type: DateKind
  pattern?: string
  /** The rule's own locale, if it has one. */
  locale?: string
}

/** PHP or intl prints or reads a date, without Yii. */
export interface PlainAction {
  kind: 'plain'
  dialect: DateDialect
  pattern: string
  reads: boolean
  isUtc: boolean
}

/** `Yii::t()` prints a message. `language` is set for a translation. */
export interface MessageAction {
  kind: 'message'
  pattern: string
  language?: string
}

export type Action = FormatAction | RuleAction | PlainAction | MessageAction

export interface Place {
  /** The offset in its file that is reported. */
  offset: number
  /** The action is missing where the source does not tell enough to try anything. */
  action?: Action
  /**
   * What the source does not tell about this place. A change is then still reported, with this doubt. But if the action
   * prints the same on both servers, the real code may not, so the place counts as not judged.
   */
  doubt?: string
}
