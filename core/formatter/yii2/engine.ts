import { FormatlabError, describeValue } from '../../support/errors.ts'
import type { Yii2Config } from '../../config/types.ts'
import type { Server } from '../server.ts'
import { Yii2Dates } from './dates.ts'
import { Yii2Numbers } from './numbers.ts'
import { Quantities } from './quantities.ts'
import { languageOf, type Words } from './words.ts'

/** The internals of the `yii2` formatter. They are not published, but the rules of advice use them too. */
export class Yii2Engine {
  readonly dates: Yii2Dates
  readonly numbers: Yii2Numbers
  readonly quantities: Quantities
  readonly nullDisplay: string
  readonly booleanFormat: [no: string, yes: string]

  constructor(
    readonly server: Server,
    readonly config: Yii2Config,
    readonly words: Words,
  ) {
    this.dates = new Yii2Dates(server, config)
    this.numbers = new Yii2Numbers(server, config)
    this.quantities = new Quantities(server, config, this.numbers, words)
    const translate = (message: string): string => words.translated(message) ?? message
    this.nullDisplay = config.nullDisplay ?? `<span class="not-set">${translate('(not set)')}</span>`
    this.booleanFormat = config.booleanFormat ?? [translate('No'), translate('Yes')]
  }

  /**
   * Yii's `init()` translates the defaults of `nullDisplay` and `booleanFormat`. That throws for a language code that
   * is not safe as the name of a catalogue's folder.
   */
  checkLanguage(): void {
    const language = languageOf(this.config)
    const translatesDefaults = this.config.nullDisplay === undefined || !this.config.booleanFormat
    const isSafeFolderName = /^[\w-]*$/.test(language)
    if (translatesDefaults && !isSafeFolderName) {
      throw new FormatlabError('unknown-locale', `Yii refuses the language code ${describeValue(language)}`)
    }
  }
}
