<script setup lang="ts">
/**
 * Shows `text` as a diff against `other`. It marks the added characters, and the spots where characters were removed.
 */
import { diffChars } from 'diff'
import { computed } from 'vue'
import MarkedText from '../widgets/MarkedText.vue'

interface Part {
  value: string
  added: boolean
  removed: boolean
}

/** Diffing takes quadratic time, so texts that differ in more characters than this are marked as a whole. */
const MAX_EDITS = 500

const { text, other } = defineProps<{ text: string; other: string }>()

const parts = computed((): Part[] => {
  const all = diffChars(other, text, { maxEditLength: MAX_EDITS })
  if (!all) return [{ value: text, added: true, removed: false }]
  // Where text is replaced, the mark on the new text is enough.
  const isReplaced = (part: Part, index: number): boolean => part.removed && all[index + 1]?.added === true
  return all.filter((part, index) => !isReplaced(part, index))
})
</script>

<template>
  <template v-for="({ value, added, removed }, index) in parts" :key="index">
    <span v-if="removed" class="gone" :title="`Without: ${value}`" />
    <mark v-else-if="added"><MarkedText :text="value" /></mark>
    <MarkedText v-else :text="value" />
  </template>
</template>

<style scoped>
.gone {
  display: inline-block;
  height: 1em;
  margin: 0 1px;
  border-left: 2px solid var(--warn);
  vertical-align: -0.15em;
}
</style>
