/**
 * Teaches Monaco patterns and messages: hover and completion come from the field tables, and quick fixes from advice.
 */
import { attempt } from '../../core/entries/basics.ts'
import { describeToken } from '../../core/entries/cases.ts'
import { meaningOf, type Token } from '../../core/entries/tables.ts'
import type { Fix, Reply } from '../../core/index.ts'
import { monaco } from './monaco.ts'
import type { PatternContext } from './pattern-context.ts'

export type Model = monaco.editor.ITextModel
export type PlacedToken = Token & { range: monaco.Range }

const LANGUAGES = ['pattern', 'message']
const FIX_COMMAND = 'pattern.fix'

/** Monaco's providers serve all editors at once, so they look up each editor's context by its model. */
export const contexts = new WeakMap<Model, PatternContext>()

export const rangeOf = (model: Model, start: number, end: number): monaco.Range =>
  monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end))

/** The tokens of the editor's text. There are none if the text is a style, such as `short`, or cannot be tokenized. */
export function tokensOf(model: Model): PlacedToken[] {
  const context = contexts.get(model)
  const text = model.getValue()
  if (!context || context.styleNames.includes(text)) return []
  const { dialect, offset } = context
  const tokens = attempt(() => dialect.tokenize(text.slice(offset))) ?? []
  return tokens.map((token) => ({ ...token, range: rangeOf(model, token.start + offset, token.end + offset) }))
}

const fieldsOf = (model: Model): PlacedToken[] => tokensOf(model).filter(({ kind }) => kind !== 'literal')

function provideHover(model: Model, position: monaco.Position): monaco.languages.Hover | undefined {
  const token = fieldsOf(model).findLast(({ range }) => range.containsPosition(position))
  if (!token) return undefined
  const { dialect } = contexts.get(model)!
  const { means } = describeToken(dialect, token)
  return { range: token.range, contents: [{ value: `**${dialect.title}** \`${token.text}\`: ${means}` }] }
}

function provideCompletionItems(model: Model, position: monaco.Position): monaco.languages.CompletionList {
  const { dialect, styleNames } = contexts.get(model)!
  // A completion replaces the field that ends at the cursor, so that MM can become MMMM.
  const fieldBefore = fieldsOf(model).find((token) => token.range.getEndPosition().equals(position))
  const range = fieldBefore?.range ?? monaco.Range.fromPositions(position)

  const styles = styleNames.map((label) => ({ label, description: 'the locale’s own pattern' }))
  const fields = Object.entries(dialect.fields).map(([label, row]) => ({ label, description: meaningOf(row) }))
  // A style such as `short` is a whole pattern, so it is offered only at the start.
  const choices = range.startColumn === 1 ? [...styles, ...fields] : fields
  const suggestions = choices.map((choice, index) => ({
    label: choice,
    kind: monaco.languages.CompletionItemKind.Field,
    insertText: choice.label,
    // Monaco sorts the list by this text, so an index such as `007` keeps the order of the table.
    sortText: String(index).padStart(3, '0'),
    range,
  }))
  return { suggestions }
}

/** The fixes for warnings about the pattern. Two warnings may offer the same fix, which is listed once. */
function patternFixes(reply: Reply | undefined): Fix[] {
  const fixesByTitle = new Map<string, Fix>()
  for (const { span, fix, otherFixes = [] } of reply?.warnings ?? []) {
    if (span?.in !== 'pattern' || !fix) continue
    for (const choice of [fix, ...otherFixes]) fixesByTitle.set(choice.title, choice)
  }
  return [...fixesByTitle.values()]
}

/** A pattern is short, so every fix is on offer wherever the cursor is. */
function provideCodeActions(model: Model): monaco.languages.CodeActionList {
  const context = contexts.get(model)
  const actions = patternFixes(context?.reply).map((fix) => ({
    title: fix.isGuess ? `${fix.title} (a guess)` : fix.title,
    kind: 'quickfix',
    command: { id: FIX_COMMAND, title: fix.title, arguments: [() => context?.onFix?.(fix)] },
  }))
  return { actions, dispose: () => undefined }
}

for (const id of LANGUAGES) monaco.languages.register({ id })
monaco.languages.setLanguageConfiguration('message', { brackets: [['{', '}']], colorizedBracketPairs: [] })
monaco.languages.registerHoverProvider(LANGUAGES, { provideHover })
monaco.languages.registerCompletionItemProvider(LANGUAGES, { provideCompletionItems })
monaco.languages.registerCodeActionProvider(LANGUAGES, { provideCodeActions })
monaco.editor.registerCommand(FIX_COMMAND, (_accessor, applyFix: () => void) => applyFix())
