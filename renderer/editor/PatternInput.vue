<script setup lang="ts">
/** The field for a pattern or a message. It is a plain input until Monaco has loaded, so that nothing waits for Monaco. */
import { nextTick, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import { afterPaint } from '../engine/paint.ts'
import { mayBeCode } from './code-signs.ts'
import type { PatternContext } from './pattern-context.ts'
import type { PatternEditor } from './pattern-editor.ts'

const props = defineProps<{
  label: string
  context: PatternContext
  placeholder?: string
  isMessage?: boolean
  /** Whether pasting a line of code sets the case's format and pattern from it. */
  takesCode?: boolean
  /** The format that the pattern is for. Ctrl+Z does not bring back a pattern of another format. */
  kind?: string
}>()
const model = defineModel<string>({ required: true })
const frame = useTemplateRef('frame')
const host = useTemplateRef('host')
const plainInput = useTemplateRef('plainInput')
const editor = shallowRef<PatternEditor>()

function onChange(text: string): void {
  model.value = text
}

async function loadEditor(): Promise<void> {
  await afterPaint()
  const { PatternEditor } = await import('./pattern-editor.ts')
  // The component may have been unmounted during the wait, or an earlier call may have made the editor.
  if (!host.value || !plainInput.value || editor.value) return
  const { selectionStart, selectionEnd } = plainInput.value
  const hadFocus = document.activeElement === plainInput.value
  const { label, isMessage } = props
  editor.value = new PatternEditor(host.value, { label, isMessage, text: model.value, onChange })
  if (hadFocus) editor.value.focus(selectionStart ?? 0, selectionEnd ?? 0)
}

/** A message needs an editor with other options. The plain input holds the focus until that is there. */
async function replaceEditor(): Promise<void> {
  const hadFocus = frame.value?.contains(document.activeElement)
  editor.value?.dispose()
  editor.value = undefined
  await nextTick()
  if (hadFocus) plainInput.value?.focus()
  await loadEditor()
}

onMounted(loadEditor)
watch(() => props.isMessage, replaceEditor)
watchEffect(() => editor.value?.update(model.value, props.context))
watch(
  () => props.kind,
  () => {
    editor.value?.forgetHistory()
    editor.value?.update(model.value, props.context)
  },
  { flush: 'post' },
)
onBeforeUnmount(() => editor.value?.dispose())

function pasteAsItIs(text: string): void {
  if (editor.value) return editor.value.paste(text)
  const input = plainInput.value
  if (!input) return
  input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end')
  model.value = input.value
}

/** Holds back a paste that may be code, before Monaco or the plain input gets it. */
async function onPaste(event: ClipboardEvent): Promise<void> {
  const text = event.clipboardData?.getData('text') ?? ''
  if (!props.takesCode || !mayBeCode(text)) return
  event.preventDefault()
  event.stopPropagation()
  const { pasteCode } = await import('./pasted-code.ts')
  if (frame.value && pasteCode(text, frame.value) === 'text') pasteAsItIs(text)
}

function insert(text: string): void {
  if (editor.value) editor.value.insert(text)
  else model.value += text
}

defineExpose({ insert })
</script>

<template>
  <div ref="frame" class="control mono frame" :class="{ tall: isMessage }" @paste.capture="onPaste">
    <div ref="host" class="host" />
    <input v-if="!editor" ref="plainInput" v-model="model" class="cover" :aria-label="label" spellcheck="false" />
    <span v-if="!model" class="cover soft hint clip">{{ placeholder }}</span>
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  padding: 2px;
}
.frame.tall {
  height: 4.1rem;
}
.frame:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
.host {
  height: 100%;
  font-size: 1.1rem;
}
.host :deep(.monaco-editor) {
  outline: none;
}
.host :deep(.taken) {
  border-radius: 3px;
  background: var(--accent-wash);
}
.cover {
  position: absolute;
  inset: 2px;
  width: calc(100% - 4px);
  padding: 0 8px;
  border: 0;
  outline: none;
  background: none;
  color: inherit;
  font: inherit;
  font-size: 1.1rem;
}
.hint {
  color: var(--soft);
  font-size: 1rem;
  line-height: 1.8rem;
  pointer-events: none;
}
</style>
