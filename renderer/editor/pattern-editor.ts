/** A Monaco editor for one pattern or message. It colours the fields, and draws errors and advice as squiggles. */
import { describeToken } from '../../core/entries/cases.ts'
import type { Dialect, Token } from '../../core/entries/tables.ts'
import type { Reply } from '../../core/index.ts'
import { createEditor, monaco, replaceText, type Editor, type EditorOptions } from './monaco.ts'
import type { PatternContext } from './pattern-context.ts'
import { contexts, rangeOf, tokensOf, type Model } from './pattern-language.ts'

const PATTERN_OPTIONS: EditorOptions = {
  language: 'pattern',
  lineDecorationsWidth: 8,
  quickSuggestions: false,
  suggestLineHeight: 24,
  matchBrackets: 'never',
  cursorHeight: 20,
  scrollbar: { vertical: 'hidden', horizontal: 'hidden', alwaysConsumeMouseWheel: false, useShadows: false },
  hover: { above: false },
}

/** A message differs from a pattern in that it may run over several lines, and has braces to match. */
const MESSAGE_OPTIONS: EditorOptions = {
  ...PATTERN_OPTIONS,
  language: 'message',
  lineHeight: 23,
  wordWrap: 'on',
  matchBrackets: 'always',
  padding: { top: 3, bottom: 3 },
  guides: { indentation: false },
  unicodeHighlight: { ambiguousCharacters: false },
  scrollbar: { vertical: 'auto', verticalScrollbarSize: 6, alwaysConsumeMouseWheel: false, useShadows: false },
}

/** A pattern has one line, so Enter does nothing there unless it picks from a list. */
const IGNORE_ENTER: monaco.editor.IActionDescriptor = {
  id: 'pattern.enter',
  label: '',
  keybindings: [monaco.KeyCode.Enter],
  keybindingContext: 'editorLangId == pattern && editorTextFocus && !suggestWidgetVisible && !codeActionMenuVisible',
  run: () => undefined,
}

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
}

function colourClassOf(dialect: Dialect, token: Token): string {
  const group = token.kind === 'field' ? describeToken(dialect, token).group : token.kind
  return `field-${group}`
}

function decorationsOf(model: Model, context: PatternContext): monaco.editor.IModelDeltaDecoration[] {
  const colours = tokensOf(model).map((token) => ({
    range: token.range,
    options: { inlineClassName: colourClassOf(context.dialect, token) },
  }))
  const highlights = (context.takenBranches ?? []).map(({ start, end }) => ({
    range: rangeOf(model, start, end),
    options: { className: 'taken' },
  }))
  return [...colours, ...highlights]
}

function markersOf(model: Model, reply: Reply | undefined): monaco.editor.IMarkerData[] {
  if (!reply) return []
  const errors = reply.error ? [{ ...reply.error, severity: 'error' as const }] : []
  const markers: monaco.editor.IMarkerData[] = []
  for (const { span, severity, message, code } of [...errors, ...reply.warnings]) {
    if (span?.in !== 'pattern') continue
    const range = rangeOf(model, span.start, span.end).toJSON()
    markers.push({ ...range, message, code, severity: SEVERITIES[severity] })
  }
  return markers
}

export interface PatternEditorSettings {
  /** The editor's accessible name. */
  label: string
  text: string
  isMessage: boolean
  onChange: (text: string) => void
}

export class PatternEditor {
  private readonly editor: Editor
  private readonly model: Model
  private readonly decorations: monaco.editor.IEditorDecorationsCollection
  private readonly enterAction: monaco.IDisposable
  /** What was last drawn, as JSON. Drawing the same again would hold up the frame that paints the result. */
  private readonly drawn = { decorations: '', markers: '' }

  constructor(element: HTMLElement, { label, text, isMessage, onChange }: PatternEditorSettings) {
    const options = isMessage ? MESSAGE_OPTIONS : { ...PATTERN_OPTIONS, lineHeight: element.clientHeight }
    this.editor = createEditor(element, { ...options, value: text, ariaLabel: label }, onChange)
    // The one line of a pattern stays in the middle of its field when that grows.
    if (!isMessage) this.editor.onDidLayoutChange(({ height }) => this.editor.updateOptions({ lineHeight: height }))
    this.model = this.editor.getModel()!
    this.decorations = this.editor.createDecorationsCollection()
    this.enterAction = this.editor.addAction(IGNORE_ENTER)
  }

  /** Brings the text, its colours and its squiggles up to date. */
  update(text: string, context: PatternContext): void {
    contexts.set(this.model, context)
    replaceText(this.editor, text)
    this.drawDecorations(text, decorationsOf(this.model, context))
    this.drawMarkers(text, markersOf(this.model, context.reply))
  }

  /**
   * Types `text` at the cursor. If the cursor is at the start, as it is before the first click, the text is appended
   * instead.
   */
  insert(text: string): void {
    const selection = this.editor.getSelection()!
    const isAtStart = selection.isEmpty() && selection.startColumn === 1
    const end = this.model.getValueLength()
    const range = isAtStart ? rangeOf(this.model, end, end) : selection
    // The callback puts the cursor after the inserted text.
    this.editor.executeEdits('reference', [{ range, text }], ([inserted]) => [
      monaco.Selection.fromPositions(inserted!.range.getEndPosition()),
    ])
    this.editor.focus()
  }

  /** Empties the history of Ctrl+Z. That also removes the decorations, so `update` must follow. */
  forgetHistory(): void {
    const selection = this.editor.getSelection()!
    this.model.setValue(this.model.getValue())
    this.editor.setSelection(selection)
  }

  /** Puts `text` in place of the selection, as a paste does. */
  paste(text: string): void {
    this.editor.trigger('keyboard', 'paste', { text })
  }

  /** Takes the focus, with the characters from `start` to `end` selected. */
  focus(start: number, end: number): void {
    this.editor.setSelection(rangeOf(this.model, start, end))
    this.editor.focus()
  }

  dispose(): void {
    this.enterAction.dispose()
    this.editor.dispose()
  }

  private drawDecorations(text: string, decorations: monaco.editor.IModelDeltaDecoration[]): void {
    // An edit shifts what is drawn, so the same ranges have to be set again once the text has changed.
    const json = JSON.stringify([text, decorations])
    if (json === this.drawn.decorations) return
    this.drawn.decorations = json
    this.decorations.set(decorations)
  }

  private drawMarkers(text: string, markers: monaco.editor.IMarkerData[]): void {
    const json = markers.length > 0 ? JSON.stringify([text, markers]) : ''
    if (json === this.drawn.markers) return
    this.drawn.markers = json
    monaco.editor.setModelMarkers(this.model, 'advice', markers)
  }
}
