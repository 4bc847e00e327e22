<script setup lang="ts">
/** A Monaco editor for a config as JSON, with completion and checks from the config's schema. */
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import type { Editor, EditorOptions } from './monaco.ts'

const JSON_OPTIONS: EditorOptions = {
  language: 'json',
  tabSize: 2,
  wordWrap: 'on',
  quickSuggestions: { strings: true, other: true },
}

const props = defineProps<{ label: string; text: string }>()
const emit = defineEmits<{ edit: [text: string] }>()
const host = useTemplateRef('host')
let editor: Editor | undefined
let showText: ((text: string) => void) | undefined

/** Monaco also reports the changes that `showText` makes, which must not count as edits by the user. */
function onChange(text: string): void {
  if (text !== props.text) emit('edit', text)
}

onMounted(async () => {
  const { createEditor, replaceText } = await import('./monaco.ts')
  // The component may have been unmounted during the wait.
  if (!host.value) return
  const created = createEditor(host.value, { ...JSON_OPTIONS, value: props.text, ariaLabel: props.label }, onChange)
  editor = created
  showText = (text) => replaceText(created, text)
})
watch(
  () => props.text,
  (text) => showText?.(text),
)
onBeforeUnmount(() => editor?.dispose())
</script>

<template>
  <div class="frame"><div ref="host" class="mono host" /></div>
</template>

<style scoped>
.frame {
  position: relative;
  flex: 1;
  min-height: 6rem;
}
.host {
  position: absolute;
  inset: 0;
}
</style>
