<script setup lang="ts">
/**
 * Text with its invisible characters drawn as small labels, such as NBSP. The labels are CSS content, so copying gives
 * the real characters.
 */
import { computed } from 'vue'

const props = defineProps<{ text: string }>()

const LABELS = new Map([
  ['\u00a0', 'NBSP'],
  ['\u202f', 'NNBSP'],
  ['\u2009', 'THIN'],
  ['\u200e', 'LRM'],
  ['\u200f', 'RLM'],
  ['\u061c', 'ALM'],
  ['\u200b', 'ZWSP'],
  ['\u00ad', 'SHY'],
  ['\0', 'NUL'],
])
/** The capturing group makes `split` keep each invisible character as a part of its own. */
const INVISIBLE = new RegExp(`([${[...LABELS.keys()].join('')}])`)
const MAX_SHOWN = 20_000

const parts = computed(() => props.text.slice(0, MAX_SHOWN).split(INVISIBLE))

function codePointOf(character: string): string {
  const hex = character.charCodeAt(0).toString(16).toUpperCase()
  return `U+${hex.padStart(4, '0')}`
}
</script>

<template>
  <span class="marked">
    <template v-for="(part, index) in parts" :key="index">
      <span v-if="LABELS.has(part)" class="chip" :data-label="LABELS.get(part)" :title="codePointOf(part)">
        <span class="real">{{ part }}</span>
      </span>
      <template v-else>{{ part }}</template>
    </template>
    <span v-if="text.length > MAX_SHOWN" class="badge">and {{ text.length - MAX_SHOWN }} more characters</span>
  </span>
</template>

<style scoped>
.marked {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.clip .marked {
  white-space: pre;
}
/* As an inline block the label takes no part in the direction of the text around it. */
.chip::before {
  content: attr(data-label) / '';
  display: inline-block;
  margin: 0 0.2em;
  padding: 0.1em 0.35em;
  border-radius: 4px;
  background: var(--accent-wash);
  color: var(--accent);
  font: 600 max(9px, 0.3em) / 1.4 var(--mono);
  vertical-align: middle;
  letter-spacing: 0;
}
.real {
  font-size: 0;
}
</style>
