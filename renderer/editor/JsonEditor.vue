<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import type { Editor } from './monaco.ts'

const props = defineProps<{ label: string; text: string }>()
const emit = defineEmits<{ edit: [text: string] }>()
const host = useTemplateRef('host')
const editor = shallowRef<Editor>()
let show: ((text: string) => void) | undefined

onMounted(async () => {
  const { createEditor, replaceText } = await import('./monaco.ts')
  if (!host.value) return
  const options = {
    value: props.text,
    language: 'json',
    ariaLabel: props.label,
    tabSize: 2,
    wordWrap: 'on' as const,
    quickSuggestions: { strings: true, other: true },
  }
  editor.value = createEditor(host.value, options, (text) => text !== props.text && emit('edit', text))
  show = (text) => replaceText(editor.value!, text)
})
watch(
  () => props.text,
  (text) => show?.(text),
)
onBeforeUnmount(() => editor.value?.dispose())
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
