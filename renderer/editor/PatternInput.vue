<script setup lang="ts">
/** A plain field until Monaco has loaded, so that nothing waits for it. */
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watchEffect } from 'vue'
import type { PatternContext, PatternEditor } from './pattern-language.ts'

const props = defineProps<{ label: string; context: PatternContext; placeholder?: string; tall?: boolean }>()
const model = defineModel<string>({ required: true })
const [host, field] = [useTemplateRef('host'), useTemplateRef('field')]
const editor = shallowRef<PatternEditor>()

onMounted(async () => {
  const { createPatternEditor } = await import('./pattern-language.ts')
  if (!host.value) return
  const cursor = document.activeElement === field.value ? field.value!.selectionStart : null
  editor.value = createPatternEditor(host.value, props.label, model.value, (text) => (model.value = text), props.tall)
  if (cursor !== null) editor.value.focus(cursor)
})
watchEffect(() => editor.value?.update(model.value, props.context))
onBeforeUnmount(() => editor.value?.dispose())

defineExpose({
  insert: (text: string): void => (editor.value ? editor.value.insert(text) : void (model.value += text)),
})
</script>

<template>
  <div class="control mono frame" :class="{ tall }">
    <div ref="host" class="host" />
    <input v-if="!editor" ref="field" v-model="model" class="cover" :aria-label="label" spellcheck="false" />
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
