/** Walks PHP's terms, and asks the tables of calls, arrays and texts for their sites. */
import { shortName } from '../../php/syntax.ts'
import { isGroup, isSign, isWord, type Term } from '../../php/tokens/terms.ts'
import { Arguments, arrayIn, branchesOf, classIn, entriesIn, literalOf, type Expression } from './expressions.ts'
import { ARRAY_SIGNS, FORMATTER_PATTERNS, HTML_OPTIONS, SCRIPT_OPTIONS, sitesOfArray } from './php-arrays.ts'
import { CALL_SIGNS, finderOfCall, type Call, type Found } from './php-calls.ts'
import { TEXT_SIGNS, TEXTS } from './php-texts.ts'
import { isArrow, Receivers } from './receivers.ts'
import type { Range, Site } from './site.ts'

/** Code that this does not match has no site, so a scan need not cut it into tokens. */
export const PHP_PREFILTER = new RegExp(
  [...new Set([...CALL_SIGNS, ...ARRAY_SIGNS, ...TEXT_SIGNS, ...FORMATTER_PATTERNS.keys()])].join('|'),
  'i',
)

/** What is known of the place of some terms. */
interface Context {
  /** Not yet known in a list of statements. */
  statement?: Range
  /** The key of the array's entry that they are the value of. */
  key?: string
  /** Whether they stand in the options of a script, or in those of an HTML tag. */
  options?: 'script' | 'html'
  /** Whether they are the arguments of a function that replaces text. */
  isReplaced?: boolean
}

/** The messages of validators and of lists, into which Yii puts its own params, such as `{max}` and `{begin}`. */
const FILLED_BY_YII = /^(?:(?:too|not|wrong|over|under)[A-Z]\w+|summary)$/

/** After one of these words a square bracket starts an array, and after any other name an index. */
const BEFORE_VALUE = new Set(['return', 'echo', 'print', 'yield', 'from', 'else', 'case', 'and', 'or', 'xor', 'throw'])

function startsArray(terms: Term[], index: number): boolean {
  const before = terms[index - 1]
  if (isGroup(terms[index], '(')) return isWord(before, 'array') && !isArrow(terms[index - 2])
  if (!isGroup(terms[index], '[')) return false
  return !before || before.kind === 'sign' || (before.kind === 'name' && BEFORE_VALUE.has(before.text.toLowerCase()))
}

/** What is called by the bracket at `index`. */
function calleeOf(terms: Term[], index: number): Pick<Call, 'how' | 'name' | 'owner'> | undefined {
  const written = terms[index - 1]
  if (written?.kind !== 'name') return undefined
  const before = terms[index - 2]
  const name = shortName(written.text).toLowerCase()
  if (isArrow(before)) return { how: 'method', name, owner: '' }
  if (isSign(before, '::')) return { how: 'static', name, owner: shortName(terms[index - 3]?.text ?? '') }
  if (isWord(before, 'new')) return { how: 'new', name, owner: shortName(written.text) }
  // A function of some namespace is not PHP's own.
  const isPhpsOwn = written.text.lastIndexOf('\\') <= 0 && !isWord(before, 'function')
  return isPhpsOwn ? { how: 'function', name, owner: '' } : undefined
}

/** From `first` to the semicolon or the block that ends it. */
function statementAt(terms: Term[], first: number): Range & { last: number } {
  let last = first
  while (last < terms.length - 1 && !isSign(terms[last], ';') && !isGroup(terms[last], '{')) last++
  return { start: terms[first]!.start, end: terms[last]!.end, last }
}

const looksLikeYii1 = (code: string): boolean =>
  /Yii::app\s*\(/.test(code) ||
  (/['"]\{\w+\}['"]\s*=>/.test(code) && !/\byii\\|Yii::\$|use Yii\b/.test(code) && /\barray\s*\(/.test(code))

class Finder {
  readonly sites: Site[] = []
  /** The quoted texts whose use is known. */
  private readonly claimed = new Set<Term>()
  /** The class that an array configures, by its brackets. */
  private readonly owners = new Map<Term | undefined, string | undefined>()
  /** The terms that are still to be walked. They wait here, so that code may be nested to any depth. */
  private readonly waiting: [Term[], Context][] = []
  private receivers: Receivers | undefined
  private ownFunctions: string[] | undefined
  private knownYii1: boolean | undefined

  constructor(
    private readonly code: string,
    private readonly terms: Term[],
    private readonly isTemplate: boolean,
  ) {}

  private add(found: Found[], start: number, statement: Range): void {
    for (const [expression, use] of found) {
      for (const branch of branchesOf(expression ?? [])) {
        const literal = literalOf(branch)
        if (!literal || this.claimed.has(branch[0]!)) continue
        this.claimed.add(branch[0]!)
        this.sites.push({ literal, use, start, statement })
      }
    }
  }

  /** Whether a name is that of a function which the file declares or imports, and so is not PHP's. */
  private isOwnFunction(name: string): boolean {
    this.ownFunctions ??= this.terms
      .filter((term, index) => {
        // What `use function date;` imports is PHP's own.
        const isOwn = term.text.lastIndexOf('\\') > 0 || isGroup(this.terms[index + 1], '(')
        return term.kind === 'name' && isWord(this.terms[index - 1], 'function') && isOwn
      })
      .map(({ text }) => shortName(text).toLowerCase())
    return this.ownFunctions.includes(name.toLowerCase())
  }

  private call(
    terms: Term[],
    index: number,
    statement: Range,
    { options, key = '', isReplaced = false }: Context,
  ): void {
    const callee = calleeOf(terms, index)
    if (!callee) return
    const brackets = terms[index]!
    if (callee.how === 'new' || callee.name === 'widget' || callee.name === 'begin') {
      const args = new Arguments(brackets)
      if (callee.how === 'method') this.owners.set(arrayIn(args.get(1, 'config')), classIn(args.get(0, 'class')))
      else this.owners.set(arrayIn(args.get(0, 'config')), callee.owner)
    }
    const find = finderOfCall(callee)
    if (!find || (callee.how === 'function' && this.isOwnFunction(terms[index - 1]!.text))) return
    const call: Call = {
      ...callee,
      args: new Arguments(brackets),
      receiver: () => {
        this.receivers ??= new Receivers(this.terms)
        return this.receivers.of(terms, index - 3)
      },
      mayBeYii1: () => {
        this.knownYii1 ??= looksLikeYii1(this.code)
        return this.knownYii1
      },
      isFilledLater: options === 'script' || isReplaced || FILLED_BY_YII.test(key),
    }
    this.add(find(call), brackets.start, statement)
  }

  private array(brackets: Term, statement: Range, { key, options }: Context): void {
    const entries = entriesIn(brackets.items)
    if (!options && entries.named.size > 0) {
      const owner = classIn(entries.named.get('class')) ?? this.owners.get(brackets) ?? ''
      this.add(sitesOfArray({ ...entries, owner, key }), brackets.start, statement)
    }
    for (const entry of entries.all) {
      let inner = options
      if (SCRIPT_OPTIONS.includes(entry.key ?? '')) inner = 'script'
      else if (entry.key === HTML_OPTIONS) inner ??= 'html'
      this.waiting.push([entry.value, { statement, key: entry.key, options: inner }])
      if (entry.computedKey) this.waiting.push([entry.computedKey, { statement, options }])
    }
  }

  /** `Yii::$app->formatter->dateFormat = '…'`, where `index` is that of the sign. */
  private assignment(terms: Term[], index: number, statement: Range): void {
    const kind = FORMATTER_PATTERNS.get(terms[index - 1]?.text ?? '')
    if (!kind || !isArrow(terms[index - 2])) return
    const holder = isGroup(terms[index - 3], '(') ? terms[index - 4] : terms[index - 3]
    if (!/^(\$|get)?formatter$/i.test(holder?.text ?? '')) return
    const value: Expression = []
    for (let next = index + 1; next < terms.length && !/^[;,=]$/.test(terms[next]!.text); next++) {
      value.push(terms[next]!)
    }
    this.add([[value, { by: 'yii', kind }]], terms[index]!.start, statement)
  }

  private text(terms: Term[], index: number, statement: Range, { options }: Context): void {
    const term = terms[index]!
    for (const { prefix, isServersOnly, isRule, find } of TEXTS) {
      if (!term.text.includes(prefix) || this.claimed.has(term)) continue
      // A piece of a longer text says nothing by itself.
      const goesOn = isSign(terms[index + 1], '.') && !(isRule && /date_format:[^|]*\|/.test(term.text))
      const isPiece = goesOn || (isSign(terms[index - 1], '.') && !isRule)
      const isForScript = isServersOnly ? this.isTemplate : options !== undefined
      if (isPiece || isForScript) continue
      for (const [literal, use] of find(literalOf([term])!)) {
        this.sites.push({ literal, use, start: term.start, statement })
      }
    }
  }

  private walk(terms: Term[], context: Context): void {
    let own: ReturnType<typeof statementAt> | undefined
    for (let index = 0; index < terms.length; index++) {
      if (!context.statement && (!own || index > own.last)) own = statementAt(terms, index)
      const statement = context.statement ?? own!
      const term = terms[index]!
      if (term.kind === 'string') this.text(terms, index, statement, context)
      else if (isSign(term, '=')) this.assignment(terms, index, statement)
      if (term.kind !== 'group' || term.items.length === 0) continue
      if (startsArray(terms, index)) {
        this.array(term, statement, context)
        continue
      }
      if (term.text === '(') this.call(terms, index, statement, context)
      const isReplaced = isWord(terms[index - 1], 'strtr') || isWord(terms[index - 1], 'str_replace')
      const holdsStatements = term.text === '{' && !isWord(terms[index - 2], 'match')
      this.waiting.push([term.items, holdsStatements ? {} : { statement, options: context.options, isReplaced }])
    }
  }

  find(): Site[] {
    this.waiting.push([this.terms, {}])
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) this.walk(...next)
    return this.sites
  }
}

/** `terms` are those of `code`. In a template, some texts are meant for its scripts. */
export const phpSites = (code: string, terms: Term[], isTemplate = false): Site[] =>
  new Finder(code, terms, isTemplate).find()

/** Such a class may fill a message in by rules of its own. HumHub's takes `{name}` as a key, for one. */
export const overridesI18n = (code: string): boolean =>
  code.includes('I18N') && /\bextends\s+[\w\\]*I18N\b/.test(code) && /\bfunction\s+format\s*\(/.test(code)
