/**
 * Finds the slips that people make when they edit a PHP catalogue, such as a lost comma or a bare apostrophe. PHP cannot
 * parse such a file, so its entries must not pass for ones that are merely computed.
 */
import { isGroup, isPunctuation, isWord, type Term } from '../../php/tokens/terms.ts'
import { syntaxError, type CatalogueFile } from '../catalogue.ts'

/** The words that may follow a value. */
const WORD_OPERATORS = ['and', 'or', 'xor', 'instanceof']

const isText = (term: Term): boolean => term.kind === 'string' || isGroup(term, '"')

/** Round brackets do not count, since they may be a cast. */
const endsValue = (term: Term): boolean => isText(term) || isGroup(term, '[')

function startsValue(term: Term): boolean {
  if (term.kind === 'name') return !WORD_OPERATORS.some((word) => isWord(term, word))
  return isText(term) || term.kind === 'variable' || term.kind === 'number'
}

/** What is wrong where one term follows another, if anything. */
function faultBetween(before: Term, term: Term): string | undefined {
  if (isText(before) && isPunctuation(term, '=')) return 'a key has = after it, and not =>'
  if (!endsValue(before) || !startsValue(term)) return undefined
  if (term.kind === 'name') return 'a text goes on after its closing quote. A quote inside it needs a backslash'
  return 'a comma or a semicolon is missing'
}

export function refuseSlip(file: CatalogueFile, offset: number, fault: string): never {
  throw syntaxError(file, 'PHP', offset, fault)
}

/** Checks the terms of one statement, or of one item of an array. */
export function checkForSlips(file: CatalogueFile, terms: Term[]): void {
  for (let index = 1; index < terms.length; index++) {
    const before = terms[index - 1]!
    const fault = faultBetween(before, terms[index]!)
    if (fault) refuseSlip(file, before.end, fault)
  }
}

/** Checks all that stands between an array's brackets. */
export function checkArrayForSlips(file: CatalogueFile, { items }: Term): void {
  checkForSlips(file, items)
  const spare = items.find((term, index) => isPunctuation(term, ',') && isPunctuation(items[index - 1], ','))
  if (spare) refuseSlip(file, spare.start, 'there are two commas in a row')
}
