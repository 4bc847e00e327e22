<script setup lang="ts">
/** The field for a pattern or a message. It is a plain input until Monaco has loaded, so that nothing waits for Monaco. */
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watchEffect } from 'vue'
import { afterPaint } from '../engine/paint.ts'
import type { PatternContext } from './pattern-context.ts'
import type { PatternEditor } from './pattern-editor.ts'

const props = defineProps<{ label: string; context: PatternContext; placeholder?: string; isMessage?: boolean }>()
const model = defineModel<string>({ required: true })
const host = useTemplateRef('host')
const plainInput = useTemplateRef('plainInput')
const editor = shallowRef<PatternEditor>()

function onChange(text: string): void {
  model.value = text
}

onMounted(async () => {
  await afterPaint()
  const { PatternEditor } = await import('./pattern-editor.ts')
  // The component may have been unmounted during the wait.
  if (!host.value || !plainInput.value) return
  const { selectionStart, selectionEnd } = plainInput.value
  const hadFocus = document.activeElement === plainInput.value
  const { label, isMessage } = props
  editor.value = new PatternEditor(host.value, { label, isMessage, text: model.value, onChange })
  if (hadFocus) editor.value.focus(selectionStart ?? 0, selectionEnd ?? 0)
})
watchEffect(() => editor.value?.update(model.value, props.context))
onBeforeUnmount(() => editor.value?.dispose())

function insert(text: string): void {
  if (editor.value) editor.value.insert(text)
  else model.value += text
}

defineExpose({ insert })
</script>

<template>
  <div class="control mono frame" :class="{ tall: isMessage }">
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
