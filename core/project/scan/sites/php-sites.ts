/** Finds the patterns in PHP code. */
import { isDateKind } from '../../../dates/icu/styles.ts'
import { attempt } from '../../../support/errors.ts'
import { nameOf, parsePhpSource, type PhpNode } from '../../php/syntax.ts'
import { SCRIPT_OPTIONS, sitesOfArray } from './php-arrays.ts'
import { sitesOfCall, type Found } from './php-calls.ts'
import { calleeOf, classIn, entriesOf, literalOf, textOf } from './php-nodes.ts'
import type { Site } from './site.ts'

const QUOTED_BRACE = String.raw`(?:'(?:[^'\\{]|\\.)*|"(?:[^"\\{]|\\.)*)(?:\{|['"]\s*\.\s*['"])`

/** Parsing is most of a scan's time, so only code that has one of these is parsed. */
const SIGNS = new RegExp(
  [
    String.raw`(?:date(?<=(?:[^\w$]|gm|wp_)date)(?:_i18n)?|format|setPattern)\s*\([^,;)'"]{0,120}['"]|format:\s*['"]`,
    String.raw`as(?:date|time|datetime)\s*\(|date_format|datefmt_|IntlDateFormatter|convertFormat|['"]php:`,
    String.raw`(?:date|time|datetime|Attribute)Format['"]?\s*=>?\s*['"]|['"](?:date|time|datetime)['"]\s*,\s*['"]`,
    String.raw`(?:Date\w*(?:Validator|Type)|BirthdayType|['"](?:date|time|datetime)['"]\s*,)[^;]{0,500}?['"]format['"]`,
    String.raw`::t\s*\([^,;]{1,200},\s*(?:\w+:\s*)?${QUOTED_BRACE}`,
  ].join('|'),
  'i',
)

/** A method, as far as its indentation tells. */
const METHOD =
  /^([ \t]{1,8})(?:(?:public|protected|private|static|final) ){1,3}function\b[^\n]*(?:\n(?!\1\})[^\n]*){0,400}\n\1\}/gm

/** Methods without a sign are blanked first. Where the indentation misleads, that fails, and the whole is parsed. */
function parseNeeded(code: string, file: string): PhpNode[] {
  const needed = code.replace(METHOD, (method) => (SIGNS.test(method) ? method : ' '.repeat(method.length)))
  return (needed !== code && attempt(() => parsePhpSource(needed, file))) || parsePhpSource(code, file)
}

const STATEMENTS = /^(expressionstatement|echo|return|if|while|foreach|case|property|constant)$/

class Finder {
  readonly sites: Site[] = []
  /** Literals whose use is known, or known to be none of ours. */
  private readonly claimed = new Set<PhpNode>()
  /** The class that an array configures. */
  private readonly owners = new Map<PhpNode | undefined, string | undefined>()
  private statement = 0

  constructor(
    private readonly shift: number,
    private readonly isYii1: boolean,
  ) {}

  private add(found: Found[]): void {
    for (const [node, use] of found) {
      // Either side of a condition may be the pattern.
      if (node?.kind === 'retif' || (node?.kind === 'bin' && node.type === '??')) {
        this.add([node.trueExpr ?? undefined, node.falseExpr, node.right].map((side) => [side, use]))
        continue
      }
      const literal = node && !this.claimed.has(node) ? literalOf(node, this.shift) : undefined
      if (!literal) continue
      this.claimed.add(node!)
      this.sites.push({ literal, use, statement: this.statement })
    }
  }

  private call(node: PhpNode): void {
    const callee = calleeOf(node)
    if (!callee) return
    const [first, second] = node.arguments
    if (callee.how === 'new') this.owners.set(first, nameOf(node.what).replace(/^.*\\/, ''))
    else if (/^(widget|begin)$/.test(callee.name))
      this.owners.set(callee.owner ? first : second, callee.owner || classIn(first))
    this.add(sitesOfCall(node, callee, this.isYii1))
  }

  /** `Yii::$app->formatter->dateFormat = '…'`. */
  private assignment({ left, right }: PhpNode): void {
    const kind = left.kind === 'propertylookup' && left.offset ? nameOf(left.offset).replace(/Format$/, '') : ''
    const holder =
      isDateKind(kind) &&
      left.offset &&
      nameOf(left.offset) !== kind &&
      (left.what.kind === 'call' ? left.what.what : left.what)
    if (holder && /^(get)?formatter$/i.test(nameOf(holder.offset || holder))) this.add([[right, { by: 'yii', kind }]])
  }

  /** Text that says by itself what it is, wherever it stands. */
  private string(node: PhpNode, isForScript: boolean): void {
    if (!/php:|date_format:/.test(node.raw) || this.claimed.has(node)) return
    const literal = literalOf(node, this.shift)
    if (!literal) return
    if (/^php:(?!\/\/)/.test(literal.text) && !isForScript)
      this.add([[node, { by: 'yii', kind: 'datetime', neverIntl: true }]])
    // Laravel takes several patterns with commas between them, and one with a comma in double quotes.
    const rule = /(?<=^date_format:|\|date_format:)[^|]+/.exec(literal.text)
    for (const { 0: pattern, index } of rule?.[0].matchAll(/(?<=(?:^|,)")[^"]+|(?<=^|,)[^,"]+(?=,|$)/g) ?? []) {
      const part: Site['part'] = [rule!.index + index, rule!.index + index + pattern.length]
      this.sites.push({ literal, part, use: { by: 'php', reads: true, validates: true }, statement: this.statement })
    }
  }

  visit(node: PhpNode, key: string | undefined, isForScript: boolean): void {
    const { kind } = node
    if (kind === 'string') return this.string(node, isForScript)
    if (STATEMENTS.test(kind)) this.statement = (node.loc?.start.offset ?? 0) + this.shift
    if (kind === 'call' || kind === 'new') this.call(node)
    else if (kind === 'assign') this.assignment(node)
    else if (kind === 'array' && !isForScript) this.add(sitesOfArray(entriesOf(node)!, this.owners.get(node), key))
    // A piece of a longer text says nothing by itself.
    else if (kind === 'bin' && node.type === '.') this.claimed.add(node.left).add(node.right)
    const under = kind === 'entry' ? textOf(node.key) : undefined
    const staysForScript =
      kind === 'entry' ? isForScript || SCRIPT_OPTIONS.includes(under ?? '') : kind === 'array' && isForScript
    for (const name in node) {
      const value: unknown = node[name as keyof PhpNode]
      if (typeof value !== 'object' || value === null || name === 'loc') continue
      for (const child of (Array.isArray(value) ? value : [value]) as (PhpNode | null)[])
        if (child?.kind) this.visit(child, under, staysForScript)
    }
  }
}

/** `shift` is added to each place, for code that was cut out of a template. */
export function phpSites(code: string, file: string, shift = 0): Site[] {
  if (!code.includes('<?') || !SIGNS.test(code)) return []
  const isYii1 =
    /Yii::app\s*\(/.test(code) ||
    (/['"]\{\w+\}['"]\s*=>/.test(code) && !/\byii\\|Yii::\$|use Yii\b/.test(code) && /\barray\s*\(/.test(code))
  const finder = new Finder(shift, isYii1)
  for (const node of parseNeeded(code, file)) finder.visit(node, undefined, false)
  return finder.sites
}

/** Such a class may fill a message in by rules of its own. HumHub's takes `{name}` as a key, for one. */
export const overridesI18n = (code: string): boolean =>
  code.includes('I18N') && /\bextends\s+[\w\\]*I18N\b/.test(code) && /\bfunction\s+format\s*\(/.test(code)
