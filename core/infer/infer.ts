/**
 * Finds the dialect, the locale and the pattern of some examples. Each dialect and locale that may fit makes guesses,
 * whose costs are on one scale, and the cheapest guess that the case allows wins.
 */
import { Server } from '../formatter/server.ts'
import { loadLocale } from '../locales/locale.ts'
import type { PlainDialect } from '../patterns/dialect.ts'
import { BoundedCache, perObject } from '../support/cache.ts'
import { attempt } from '../support/errors.ts'
import { groupBy } from '../support/group-by.ts'
import { choose, isSettled } from './choice.ts'
import { guessDates } from './dates/dates.ts'
import type { Guess, Inference, Question } from './inference.ts'
import { dateLocales, numberLocales, type NumberLocale } from './locales/candidates.ts'
import { loadLocaleIndex, type LocaleIndex } from './locales/locale-index.ts'
import { languageOfTag, rarityOf } from './locales/rarity.ts'
import { guessNumbers } from './numbers/numbers.ts'
import type { Search } from './search.ts'

const ALL_DIALECTS: PlainDialect[] = ['icu', 'php', 'icu-number']
/** Where both dialects print a date, ICU's is taken, since it also prints other languages. */
const PHP_COST = 0.15
/** A cost that is multiplied by this decides only between guesses that are otherwise equal. */
const TIE_BREAK = 0.001
/** This is room for the candidates of several searches. */
const CACHED_SERVERS = 60

/** For the server of a case, the same server in other locales. */
const siblingsOf = perObject<Server, BoundedCache<Server>>(() => new BoundedCache(CACHED_SERVERS))

async function loadSibling(server: Server, name: string): Promise<void> {
  const { config, locale, phpZones, icuZones } = server
  const other = await loadLocale(name, locale.release, locale.icuData)
  siblingsOf(server).set(name, new Server({ ...config, locale: name }, other, phpZones, icuZones))
}

/** The dialects that a case allows. Unless it names one, dates are in the dialects that its server prints. */
function allowedDialects({ dialect }: Question, { intl, profile }: Server): PlainDialect[] {
  if (dialect) return [dialect]
  return intl && profile === 'yii2' ? ALL_DIALECTS : ['php', 'icu-number']
}

function guessesOn(search: Search, dialect: PlainDialect, server: Server): Guess[] {
  const { value } = search.question
  const known = dialect === 'icu-number' ? value?.number : value?.instant
  if (value && known === undefined) return []
  return dialect === 'icu-number' ? guessNumbers(search, server) : guessDates(search, dialect, server)
}

const withCost = (guesses: Guess[], extra: number): Guess[] =>
  guesses.map((guess) => ({ ...guess, cost: guess.cost + extra }))

/**
 * Lets each date cost what it costs in the region of its language that suits it best, and leaves a tie to the commonest
 * region. "5 Mar 2024" is thus as likely as en-GB makes it, but is answered in en-US, which does not print "Sept".
 */
function sharedWithinLanguages(guesses: Guess[]): Guess[] {
  const keyOf = ({ dialect, locale, layout, miss, doubts }: Guess): string =>
    [dialect === 'php' ? 'en' : languageOfTag(locale), layout, miss, doubts.length].join()
  const dates = guesses.filter(({ layout }) => layout !== undefined)
  const shared = [...groupBy(dates, keyOf).values()].flatMap((alike) => {
    const lowest = Math.min(...alike.map(({ cost }) => cost))
    return alike.map((guess) => {
      const rarity = guess.dialect === 'php' ? PHP_COST : rarityOf(guess.locale)
      return { ...guess, cost: lowest + rarity * TIE_BREAK }
    })
  })
  return [...shared, ...guesses.filter(({ layout }) => layout === undefined)]
}

/** The search for one case. It runs without waiting, once `missingLocales` have been loaded. */
class Inquiry {
  private readonly search: Search
  private readonly dateLocales: string[]
  private readonly numberLocales: NumberLocale[]

  constructor(
    private readonly question: Question,
    private readonly server: Server,
    index: LocaleIndex,
  ) {
    const { examples, isLocaleGiven } = question
    const sightings = examples.map((example) => index.sightingsIn(example))
    this.search = { question, index, sightings: sightings[0]!, weighsLocales: !isLocaleGiven }
    this.dateLocales = dateLocales(examples, sightings, index)
    this.numberLocales = numberLocales(examples, index)
  }

  private otherLocales(dialect: PlainDialect): string[] {
    // PHP's own patterns print English in every locale.
    if (dialect === 'php') return []
    const locales = dialect === 'icu' ? this.dateLocales : this.numberLocales.map(({ locale }) => locale)
    return locales.filter((locale) => locale !== this.server.locale.name)
  }

  /** The guesses in the server's own locale. */
  private ownGuesses(dialects: PlainDialect[], search = this.search): Guess[] {
    return dialects.flatMap((dialect) =>
      withCost(guessesOn(search, dialect, this.server), dialect === 'php' ? PHP_COST : 0),
    )
  }

  /** The guesses in every dialect and in every locale that may fit. */
  private allGuesses(): Guess[] {
    const search = { ...this.search, weighsLocales: true }
    const siblings = siblingsOf(this.server)
    return ALL_DIALECTS.flatMap((dialect) => {
      const inOthers = this.otherLocales(dialect).flatMap((locale) => {
        const sibling = siblings.peek(locale)
        const guesses = sibling && attempt(() => guessesOn(search, dialect, sibling))
        return withCost(guesses ?? [], rarityOf(locale))
      })
      return [...(attempt(() => this.ownGuesses([dialect], search)) ?? []), ...inOthers]
    })
  }

  /** The answer within the case's own locale, if it gives one and no other locale could explain the examples better. */
  private settledAnswer(): Inference | undefined {
    if (!this.question.isLocaleGiven) return undefined
    const own = this.ownGuesses(allowedDialects(this.question, this.server))
    const inference = choose(this.question, own, own, [])
    return isSettled(inference) ? inference : undefined
  }

  missingLocales(): string[] {
    const siblings = siblingsOf(this.server)
    const locales = new Set(ALL_DIALECTS.flatMap((dialect) => this.otherLocales(dialect)))
    const missing = [...locales].filter((locale) => !siblings.peek(locale))
    return missing.length === 0 || attempt(() => this.settledAnswer()) ? [] : missing
  }

  answer(): Inference {
    const { question, server } = this
    const settled = this.settledAnswer()
    if (settled) return settled
    const dialects = allowedDialects(question, server)
    const all = sharedWithinLanguages(this.allGuesses())
    if (question.isLocaleGiven) return choose(question, this.ownGuesses(dialects), all, [])
    const allowed = all.filter(({ dialect }) => dialects.includes(dialect))
    // `allGuesses` passes over a server that cannot print, such as one with an unknown zone. This reports its fault.
    if (allowed.length === 0) this.ownGuesses(dialects)
    return choose(question, allowed, all, this.numberLocales)
  }
}

/** Answers questions, with the index of locales loaded. */
export class Inferrer {
  constructor(private readonly index: LocaleIndex) {}

  /** Starts to load the locales that `infer` will try. It returns `undefined` if they are loaded already. */
  load(question: Question, server: Server): Promise<unknown> | undefined {
    const missing = new Inquiry(question, server, this.index).missingLocales()
    return missing.length > 0 ? Promise.all(missing.map((locale) => loadSibling(server, locale))) : undefined
  }

  infer(question: Question, server: Server): Inference {
    return new Inquiry(question, server, this.index).answer()
  }
}

export const loadInferrer = async (): Promise<Inferrer> => new Inferrer(await loadLocaleIndex())
