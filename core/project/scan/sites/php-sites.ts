/** Walks PHP's terms, and asks the tables of calls, arrays and texts for their sites. */
import { shortName } from '../../php/syntax/nodes.ts'
import { isGroup, isPunctuation, isWord, type Term } from '../../php/tokens/terms.ts'
import { ELOQUENT_PREFILTERS, eloquentSites } from './eloquent.ts'
import { Arguments, arrayIn, branchesOf, classIn, entriesIn, literalOf } from './expressions.ts'
import { ARRAY_PREFILTERS, candidatesOfArray, FORMATTER_PATTERNS, HTML_OPTIONS, SCRIPT_OPTIONS } from './php-arrays.ts'
import { CALL_PREFILTERS, finderOfCall, type Call, type Callee, type Candidate } from './php-calls.ts'
import { TEXT_PREFILTERS, TEXTS } from './php-texts.ts'
import { isArrow, Receivers } from './receivers.ts'
import type { Range, Site } from './site.ts'

const PREFILTERS = [...CALL_PREFILTERS, ...ARRAY_PREFILTERS, ...TEXT_PREFILTERS, ...ELOQUENT_PREFILTERS]

/** A quick test that matches any code with a site. A file that fails it need not be tokenized. */
export const PHP_PREFILTER = new RegExp([...new Set([...PREFILTERS, ...FORMATTER_PATTERNS.keys()])].join('|'), 'i')

/** What is known of the place in which a list of terms stands. */
interface Context {
  /** The statement that the terms are part of. It is not set where they are a list of statements themselves. */
  statement?: Range
  /** The key of the array's entry whose value the terms are. */
  key?: string
  /** Whether the terms stand in a widget's options for JavaScript, or in the attributes of an HTML tag. */
  options?: 'script' | 'html'
  /** Whether the terms are the arguments of a function that replaces text, such as `strtr()`. */
  isReplaced?: boolean
}

/** One term, given by its list and its index, so that the terms around it can be looked at. */
interface Position {
  terms: Term[]
  index: number
  statement: Range
  context: Context
}

/** Matches keys such as `tooLong` and `summary`. Yii fills its own params into their messages, such as `{max}`. */
const FILLED_BY_YII = /^(?:(?:too|not|wrong|over|under)[A-Z]\w+|summary)$/

/** After one of these words a square bracket starts an array, and after any other name an index. */
const BEFORE_VALUE = new Set(['return', 'echo', 'print', 'yield', 'from', 'else', 'case', 'and', 'or', 'xor', 'throw'])

function startsArray(terms: Term[], index: number): boolean {
  const before = terms[index - 1]
  if (isGroup(terms[index], '(')) return isWord(before, 'array') && !isArrow(terms[index - 2])
  if (!isGroup(terms[index], '[')) return false
  if (!before || before.kind === 'punctuation') return true
  return before.kind === 'name' && BEFORE_VALUE.has(before.text.toLowerCase())
}

/** Whether a name has a namespace, as `App\date` has. The `\` of `\date` only says that it is global. */
const isNamespaced = (name: string): boolean => name.lastIndexOf('\\') > 0

/** What is called by the round brackets at `index`, if anything. */
function calleeOf(terms: Term[], index: number): Callee | undefined {
  const written = terms[index - 1]
  if (written?.kind !== 'name') return undefined
  const before = terms[index - 2]
  const name = shortName(written.text).toLowerCase()
  if (isArrow(before)) return { how: 'method', name, className: '' }
  if (isPunctuation(before, '::')) return { how: 'static', name, className: shortName(terms[index - 3]?.text ?? '') }
  if (isWord(before, 'new')) return { how: 'new', name, className: shortName(written.text) }
  // A function in a namespace is not PHP's own, and a declaration is no call.
  if (isNamespaced(written.text) || isWord(before, 'function')) return undefined
  return { how: 'function', name, className: '' }
}

/** The names, in small letters, of the functions that a file declares, or imports from a namespace. */
function ownFunctionsOf(terms: Term[]): string[] {
  const names = terms.filter((term, index) => {
    if (term.kind !== 'name' || !isWord(terms[index - 1], 'function')) return false
    const isDeclared = isGroup(terms[index + 1], '(')
    // What `use function date;` imports is still PHP's own function.
    return isDeclared || isNamespaced(term.text)
  })
  return names.map(({ text }) => shortName(text).toLowerCase())
}

/** The statement that runs from the term at `first` to the next semicolon or block. */
function statementAt(terms: Term[], first: number): Range & { lastIndex: number } {
  let last = first
  while (last < terms.length - 1 && !isPunctuation(terms[last], ';') && !isGroup(terms[last], '{')) last++
  return { start: terms[first]!.start, end: terms[last]!.end, lastIndex: last }
}

function looksLikeYii1(code: string): boolean {
  if (/Yii::app\s*\(/.test(code)) return true
  // Yii 1 passes params as in `array('{name}' => $name)`.
  const hasOldParams = /['"]\{\w+\}['"]\s*=>/.test(code) && /\barray\s*\(/.test(code)
  return hasOldParams && !/\byii\\|Yii::\$|use Yii\b/.test(code)
}

/** The kind of options that the value under `key` stands in, given the kind that its array stands in. */
function optionsUnder(key: string | undefined, outer: Context['options']): Context['options'] {
  if (SCRIPT_OPTIONS.includes(key ?? '')) return 'script'
  return key === HTML_OPTIONS ? (outer ?? 'html') : outer
}

/**
 * Matches a `date_format:` rule that ends in `|`. Text that is appended to it is another rule, and not more pattern.
 */
const ENDED_RULE = /date_format:[^|]*\|/

class SiteFinder {
  private readonly sites: Site[] = []
  /** The quoted texts that have already become a site. */
  private readonly claimed = new Set<Term>()
  /** For the brackets of an array that is passed to a constructor or a widget, the class that the array configures. */
  private readonly configuredClasses = new Map<Term | undefined, string | undefined>()
  /** The lists of terms that are still to be walked. Recursion would overflow the stack on deeply nested code. */
  private readonly pending: { terms: Term[]; context: Context }[] = []

  // Each of these takes a pass over the whole file, so it is worked out only when a call needs it.
  private receivers: Receivers | undefined
  private ownFunctions: string[] | undefined
  private isLikeYii1: boolean | undefined

  constructor(
    private readonly code: string,
    private readonly terms: Term[],
    private readonly isTemplate: boolean,
  ) {}

  private addSites(candidates: Candidate[], { terms, index, statement }: Position): void {
    for (const { expression, use } of candidates) {
      for (const branch of branchesOf(expression)) {
        const literal = literalOf(branch)
        if (!literal || this.claimed.has(branch[0]!)) continue
        this.claimed.add(branch[0]!)
        this.sites.push({ literal, use, start: terms[index]!.start, statement })
      }
    }
  }

  private isOwnFunction(name: string): boolean {
    this.ownFunctions ??= ownFunctionsOf(this.terms)
    return this.ownFunctions.includes(name.toLowerCase())
  }

  /** Notes the class for the array in `new X([…])`, `X::widget([…])`, `X::begin([…])` and `->widget(X::class, […])`. */
  private noteConfiguredClass({ how, name, className }: Callee, brackets: Term): void {
    if (how !== 'new' && name !== 'widget' && name !== 'begin') return
    const args = new Arguments(brackets)
    if (how === 'method') this.configuredClasses.set(arrayIn(args.get(1, 'config')), classIn(args.get(0, 'class')))
    else this.configuredClasses.set(arrayIn(args.get(0, 'config')), className)
  }

  private visitCall(position: Position): void {
    const { terms, index, context } = position
    const callee = calleeOf(terms, index)
    if (!callee) return
    const brackets = terms[index]!
    this.noteConfiguredClass(callee, brackets)
    const find = finderOfCall(callee)
    if (!find) return
    if (callee.how === 'function' && this.isOwnFunction(terms[index - 1]!.text)) return
    const call: Call = {
      args: new Arguments(brackets),
      receiverName: terms[index - 3]?.text ?? '',
      receiver: () => {
        this.receivers ??= new Receivers(this.terms)
        // The object ends before the arrow and the method's name.
        return this.receivers.endingAt(terms, index - 3)
      },
      mayBeYii1: () => {
        this.isLikeYii1 ??= looksLikeYii1(this.code)
        return this.isLikeYii1
      },
      isFilledLater: context.options === 'script' || context.isReplaced || FILLED_BY_YII.test(context.key ?? ''),
    }
    this.addSites(find(call), position)
  }

  private visitArray(position: Position): void {
    const { terms, index, statement } = position
    const { key, options } = position.context
    const brackets = terms[index]!
    const entries = entriesIn(brackets.items)
    if (!options && entries.named.size > 0) {
      const className = classIn(entries.named.get('class')) ?? this.configuredClasses.get(brackets) ?? ''
      this.addSites(candidatesOfArray({ ...entries, className, key }), position)
    }
    for (const entry of entries.all) {
      const context = { statement, key: entry.key, options: optionsUnder(entry.key, options) }
      this.pending.push({ terms: entry.value, context })
      if (entry.computedKey) this.pending.push({ terms: entry.computedKey, context: { statement, options } })
    }
  }

  /** Reads an assignment such as `Yii::$app->formatter->dateFormat = '…'`, from the position of its `=`. */
  private visitAssignment(position: Position): void {
    const { terms, index } = position
    const kind = FORMATTER_PATTERNS.get(terms[index - 1]?.text ?? '')
    if (!kind || !isArrow(terms[index - 2])) return
    // The object is `$formatter`, `->formatter`, or `->getFormatter()` with its brackets.
    const object = isGroup(terms[index - 3], '(') ? terms[index - 4] : terms[index - 3]
    if (!/^(\$|get)?formatter$/i.test(object?.text ?? '')) return
    let end = index + 1
    while (end < terms.length && !/^[;,=]$/.test(terms[end]!.text)) end++
    this.addSites([{ expression: terms.slice(index + 1, end), use: { consumer: 'yii', kind } }], position)
  }

  /** Whether a text is joined to another, so that it may be only a part of a pattern. */
  private isPartial({ terms, index }: Position, isLaravelRule: boolean): boolean {
    const isJoinedAfter = isPunctuation(terms[index + 1], '.')
    if (isLaravelRule) return isJoinedAfter && !ENDED_RULE.test(terms[index]!.text)
    return isJoinedAfter || isPunctuation(terms[index - 1], '.')
  }

  private visitText(position: Position): void {
    const { terms, index, statement, context } = position
    const term = terms[index]!
    for (const { marker, isLaravelRule, find } of TEXTS) {
      if (!term.text.includes(marker) || this.claimed.has(term)) continue
      // A rule in a template, and a `php:` text among a widget's options, are meant for JavaScript, with other letters.
      const isForScript = isLaravelRule ? this.isTemplate : context.options !== undefined
      if (isForScript || this.isPartial(position, isLaravelRule)) continue
      for (const { literal, use } of find(literalOf([term])!)) {
        this.sites.push({ literal, use, start: term.start, statement })
      }
    }
  }

  /** Visits any brackets but an array's, and queues what they hold. */
  private visitGroup(position: Position): void {
    const { terms, index, statement, context } = position
    const group = terms[index]!
    if (group.text === '(') this.visitCall(position)
    const holdsStatements = group.text === '{' && !isWord(terms[index - 2], 'match')
    const isReplaced = isWord(terms[index - 1], 'strtr') || isWord(terms[index - 1], 'str_replace')
    const inner = holdsStatements ? {} : { statement, options: context.options, isReplaced }
    this.pending.push({ terms: group.items, context: inner })
  }

  private walk(terms: Term[], context: Context): void {
    let current: ReturnType<typeof statementAt> | undefined
    for (let index = 0; index < terms.length; index++) {
      const startsStatement = !context.statement && index > (current?.lastIndex ?? -1)
      if (startsStatement) current = statementAt(terms, index)
      const statement = context.statement ?? current!
      const term = terms[index]!
      if (term.kind === 'string') {
        this.visitText({ terms, index, statement, context })
      } else if (isPunctuation(term, '=')) {
        this.visitAssignment({ terms, index, statement, context })
      } else if (term.kind === 'group' && term.items.length > 0) {
        const position = { terms, index, statement, context }
        if (startsArray(terms, index)) this.visitArray(position)
        else this.visitGroup(position)
      }
    }
  }

  find(): Site[] {
    this.pending.push({ terms: this.terms, context: {} })
    while (this.pending.length > 0) {
      const { terms, context } = this.pending.pop()!
      this.walk(terms, context)
    }
    return this.sites
  }
}

/** Finds the sites in PHP code, which has been cut into `terms`. */
export function phpSites(code: string, terms: Term[], { isTemplate = false } = {}): Site[] {
  return [...new SiteFinder(code, terms, isTemplate).find(), ...eloquentSites(code, terms)]
}

/** Whether code overrides `I18N::format()`. Such a class fills messages in by rules of its own, as HumHub's does. */
export const overridesI18n = (code: string): boolean =>
  code.includes('I18N') && /\bextends\s+[\w\\]*I18N\b/.test(code) && /\bfunction\s+format\s*\(/.test(code)
