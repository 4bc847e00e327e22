/**
 * Which form of a plural a whole number takes in Laravel and in Symfony. Neither uses CLDR's rules. Each has a table of
 * its own, and the two tables agree on nearly every language.
 */
import { compileRule, type PluralRule } from './expression.ts'

const ONLY_FORM = '0'
const SINGULAR_FOR_0_AND_1 = 'n > 1'
const SINGULAR_FOR_1 = 'n != 1'
const EAST_SLAVIC = 'n%10 == 1 && n%100 != 11 ? 0 : n%10 >= 2 && n%10 <= 4 && (n%100 < 10 || n%100 >= 20) ? 1 : 2'

/** The languages of each rule. A rule is written as in gettext's `Plural-Forms`. */
const LANGUAGES: Record<string, string> = {
  [ONLY_FORM]: 'az bo dz id ja jv ka km kn ko ms th tr vi zh',
  [SINGULAR_FOR_1]:
    'af bg bn ca da de el en eo es et eu fa fi fo fur fy gl gu ha he hu is it ku lb ml mn mr nah nb ne nl nn no om or ' +
    'pa pap ps pt so sq sv sw ta te tk ur zu',
  [SINGULAR_FOR_0_AND_1]: 'am bh fil fr gun hi hy ln mg nso ti wa',
  [EAST_SLAVIC]: 'be bs hr ru sr uk',
  'n == 1 ? 0 : n >= 2 && n <= 4 ? 1 : 2': 'cs sk',
  'n == 1 ? 0 : n == 2 ? 1 : 2': 'ga',
  'n%10 == 1 && n%100 != 11 ? 0 : n%10 >= 2 && (n%100 < 10 || n%100 >= 20) ? 1 : 2': 'lt',
  'n%100 == 1 ? 0 : n%100 == 2 ? 1 : n%100 == 3 || n%100 == 4 ? 2 : 3': 'sl',
  'n%10 != 1': 'mk',
  'n == 1 ? 0 : n == 0 || n%100 > 1 && n%100 < 11 ? 1 : n%100 > 10 && n%100 < 20 ? 2 : 3': 'mt',
  'n == 0 ? 0 : n%10 == 1 && n%100 != 11 ? 1 : 2': 'lv',
  'n == 1 ? 0 : n%10 >= 2 && n%10 <= 4 && (n%100 < 12 || n%100 > 14) ? 1 : 2': 'pl',
  'n == 1 ? 0 : n == 2 ? 1 : n == 8 || n == 11 ? 2 : 3': 'cy',
  'n == 1 ? 0 : n == 0 || n%100 > 0 && n%100 < 20 ? 1 : 2': 'ro',
  'n <= 2 ? n : n%100 >= 3 && n%100 <= 10 ? 3 : n%100 >= 11 ? 4 : 5': 'ar',
}

const SHARED_RULES = new Map(
  Object.entries(LANGUAGES).flatMap(([rule, languages]) => languages.split(' ').map((language) => [language, rule])),
)

const SYMFONY_RULES = new Map([
  ...SHARED_RULES,
  ['oc', SINGULAR_FOR_1],
  ['en_US_POSIX', SINGULAR_FOR_1],
  ['pt_BR', SINGULAR_FOR_0_AND_1],
  ['sh', EAST_SLAVIC],
])

/** Matches the locales that Laravel's table can have, such as `pt` and `pt_BR`, and captures the language. */
const LARAVEL_LOCALE = /^([a-z]+)(?:_[A-Z]{2})?$/

/**
 * Follows `getPluralIndex()` in https://github.com/illuminate/translation/blob/v8.83.26/MessageSelector.php
 * It gives `undefined` for a locale that Laravel does not list, such as `pt-BR`, where every count takes the first form.
 */
export function laravelRule(locale: string): PluralRule | undefined {
  const rule = SHARED_RULES.get(LARAVEL_LOCALE.exec(locale)?.[1] ?? '')
  return rule === undefined ? undefined : compileRule(rule)
}

/**
 * Follows `getPluralizationRule()` in https://github.com/symfony/translation-contracts/blob/v2.5.2/TranslatorTrait.php
 * It gives `undefined` for a locale that Symfony does not list, where every count takes the first form.
 */
export function symfonyRule(locale: string): PluralRule | undefined {
  const withoutRegion = locale.replace(/_[^_]*$/, '')
  const rule = SYMFONY_RULES.get(locale) ?? SYMFONY_RULES.get(withoutRegion)
  return rule === undefined ? undefined : compileRule(rule)
}
