/** The editor for patterns, of one line but for messages: colours, hover and completion from the field tables, and advice as squiggles. */
import { attempt } from '../../core/entries/basics.ts'
import { describeToken } from '../../core/entries/cases.ts'
import { meaningOf, type Dialect, type Token } from '../../core/entries/tables.ts'
import type { Fix, Reply } from '../../core/index.ts'
import { createEditor, monaco, replaceText } from './monaco.ts'

export interface PatternContext {
  dialect: Dialect
  /** The length of any `php:`. */
  offset: number
  /** Whole words to offer besides fields, such as the styles. */
  words: readonly string[]
  reply?: Reply
  /** The branches of a message that were taken. */
  marks?: { start: number; end: number }[]
  onFix?: (fix: Fix) => void
}

type Model = monaco.editor.ITextModel

const LANGUAGES = ['pattern', 'message']
const contexts = new WeakMap<Model, PatternContext>()

const rangeOf = (model: Model, start: number, end: number): monaco.Range =>
  monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end))

function tokensOf(model: Model): (Token & { range: monaco.Range })[] {
  const { dialect, offset = 0, words } = contexts.get(model) ?? {}
  const tokens =
    dialect && !words!.includes(model.getValue())
      ? attempt(() => dialect.tokenize(model.getValue().slice(offset)))
      : undefined
  return tokens?.map((token) => ({ ...token, range: rangeOf(model, token.start + offset, token.end + offset) })) ?? []
}

for (const id of LANGUAGES) monaco.languages.register({ id })
monaco.languages.setLanguageConfiguration('message', { brackets: [['{', '}']], colorizedBracketPairs: [] })

monaco.languages.registerHoverProvider(LANGUAGES, {
  provideHover(model, position) {
    const token = tokensOf(model).findLast(({ range, kind }) => kind !== 'literal' && range.containsPosition(position))
    const { dialect } = contexts.get(model)!
    return (
      token && {
        range: token.range,
        contents: [{ value: `**${dialect.title}** \`${token.text}\`: ${describeToken(dialect, token).means}` }],
      }
    )
  },
})

monaco.languages.registerCompletionItemProvider(LANGUAGES, {
  provideCompletionItems(model, position) {
    const { dialect, words } = contexts.get(model)!
    const range =
      tokensOf(model).find((token) => token.kind !== 'literal' && token.range.getEndPosition().equals(position))
        ?.range ?? monaco.Range.fromPositions(position)
    const item = (text: string, description: string, index: number): monaco.languages.CompletionItem => ({
      label: { label: text, description },
      kind: monaco.languages.CompletionItemKind.Field,
      insertText: text,
      sortText: String(index).padStart(3, '0'),
      range,
    })
    const whole = range.startColumn === 1 ? words.map((word) => [word, 'the locale’s own pattern'] as const) : []
    const fields = Object.entries(dialect.fields).map(([text, row]) => [text, meaningOf(row)] as const)
    return { suggestions: [...whole, ...fields].map(([text, description], index) => item(text, description, index)) }
  },
})

monaco.editor.registerCommand('pattern.fix', (_accessor, apply: () => void) => apply())

monaco.languages.registerCodeActionProvider(LANGUAGES, {
  // A pattern is short, so every fix is on offer wherever the cursor is.
  provideCodeActions(model) {
    const { reply, onFix } = contexts.get(model) ?? {}
    const fixes =
      reply?.warnings
        .filter(({ span }) => span?.in === 'pattern')
        .flatMap(({ fix, otherFixes = [] }) => (fix ? [fix, ...otherFixes] : [])) ?? []
    const actions = [...new Map(fixes.map((fix) => [fix.title, fix])).values()].map((fix) => ({
      title: fix.isGuess ? `${fix.title} (a guess)` : fix.title,
      kind: 'quickfix',
      command: { id: 'pattern.fix', title: fix.title, arguments: [() => onFix?.(fix)] },
    }))
    return { actions, dispose: () => undefined }
  },
})

function markersOf(model: Model, reply: Reply | undefined): monaco.editor.IMarkerData[] {
  const { Error, Warning, Info } = monaco.MarkerSeverity
  const found = [...(reply?.error ? [{ ...reply.error, severity: 'error' as const }] : []), ...(reply?.warnings ?? [])]
  return found.flatMap(({ span, severity, message, code }) =>
    span?.in === 'pattern'
      ? [
          {
            ...rangeOf(model, span.start, span.end).toJSON(),
            message,
            code,
            severity: { error: Error, warning: Warning, note: Info }[severity],
          },
        ]
      : [],
  )
}

const MESSAGE_OPTIONS: monaco.editor.IEditorOptions = {
  lineHeight: 23,
  wordWrap: 'on',
  matchBrackets: 'always',
  padding: { top: 3, bottom: 3 },
  guides: { indentation: false },
  unicodeHighlight: { ambiguousCharacters: false },
  scrollbar: { vertical: 'auto', verticalScrollbarSize: 6, alwaysConsumeMouseWheel: false, useShadows: false },
}

export interface PatternEditor {
  update: (text: string, context: PatternContext) => void
  insert: (text: string) => void
  focus: (offset: number) => void
  dispose: () => void
}

export function createPatternEditor(
  element: HTMLElement,
  label: string,
  value: string,
  onChange: (text: string) => void,
  isMessage = false,
): PatternEditor {
  const editor = createEditor(
    element,
    {
      value,
      language: isMessage ? 'message' : 'pattern',
      ariaLabel: label,
      lineHeight: element.clientHeight,
      lineDecorationsWidth: 8,
      quickSuggestions: false,
      suggestLineHeight: 24,
      matchBrackets: 'never',
      cursorHeight: 20,
      scrollbar: { vertical: 'hidden', horizontal: 'hidden', alwaysConsumeMouseWheel: false, useShadows: false },
      hover: { above: false },
      ...(isMessage && MESSAGE_OPTIONS),
    },
    onChange,
  )
  const model = editor.getModel()!
  const colours = editor.createDecorationsCollection()
  const drawn = new Map<string, string>()
  const isNew = (what: string, content: unknown): boolean =>
    drawn.get(what) !== drawn.set(what, JSON.stringify(content)).get(what)
  const noLineBreak = editor.addAction({
    id: 'pattern.enter',
    label: '',
    keybindings: [monaco.KeyCode.Enter],
    keybindingContext: 'editorLangId == pattern && editorTextFocus && !suggestWidgetVisible && !codeActionMenuVisible',
    run: () => undefined,
  })
  return {
    update(text, context) {
      contexts.set(model, context)
      replaceText(editor, text)
      // Each of these makes Monaco draw again, which would hold up the frame that paints the result.
      const classOf = (token: Token): string =>
        `field-${token.kind === 'field' ? describeToken(context.dialect, token).group : token.kind}`
      const decorations = [
        ...tokensOf(model).map((token) => ({ range: token.range, options: { inlineClassName: classOf(token) } })),
        ...(context.marks ?? []).map(({ start, end }) => ({
          range: rangeOf(model, start, end),
          options: { className: 'taken' },
        })),
      ]
      if (isNew('colours', [text, decorations])) colours.set(decorations)
      const markers = markersOf(model, context.reply)
      if (isNew('markers', [markers.length > 0 && text, markers]))
        monaco.editor.setModelMarkers(model, 'advice', markers)
    },
    insert(text) {
      const end = model.getPositionAt(model.getValueLength())
      // Before the first click the cursor is at the start, where nobody means to add.
      const selection = editor.getSelection()!
      const range = selection.isEmpty() && selection.startColumn === 1 ? monaco.Range.fromPositions(end) : selection
      editor.executeEdits('reference', [{ range, text }], ([done]) => [
        monaco.Selection.fromPositions(done!.range.getEndPosition()),
      ])
      editor.focus()
    },
    focus(offset) {
      editor.setPosition(model.getPositionAt(offset))
      editor.focus()
    },
    dispose() {
      noLineBreak.dispose()
      editor.dispose()
    },
  }
}
