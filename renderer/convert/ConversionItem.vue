<script setup lang="ts">
/** The pattern in one dialect, with a sample, what was lost on the way, and a button that copies it as source code. */
import { computed } from 'vue'
import { phpString, visibleJson } from '../../core/entries/config.ts'
import { DIALECTS } from '../../core/entries/tables.ts'
import type { DialectName } from '../../core/index.ts'
import type { ConversionRow } from '../engine/conversions.ts'
import { useNotices } from '../services/notices.ts'
import MarkedText from '../widgets/MarkedText.vue'

const MAX_LOSSES = 20
/** How many characters of the source pattern stand on each side of a lost field. */
const EXCERPT_MARGIN = 12
/** Patterns of these dialects are written in PHP code, and those of the others in JavaScript. */
const USED_FROM_PHP: DialectName[] = ['php', 'icu', 'strftime']

const { row, sourcePattern } = defineProps<{ row: ConversionRow; sourcePattern: string; isSource: boolean }>()
const notices = useNotices()

const title = computed(() => DIALECTS[row.to].title)
const literal = computed(() => (USED_FROM_PHP.includes(row.to) ? phpString(row.pattern) : visibleJson(row.pattern)))
const losses = computed(() =>
  row.losses.slice(0, MAX_LOSSES).map(({ message, span: { start, end } }) => ({
    message,
    before: sourcePattern.slice(Math.max(0, start - EXCERPT_MARGIN), start),
    field: sourcePattern.slice(start, end),
    after: sourcePattern.slice(end, end + EXCERPT_MARGIN),
  })),
)
</script>

<template>
  <li>
    <h2>{{ title }}</h2>
    <div class="field">
      <p class="row wrap">
        <code class="converted"><MarkedText :text="row.pattern" /></code>
        <span v-if="row.sample" class="soft sample">{{ row.sample }}</span>
      </p>
      <p v-for="({ message, before, field, after }, index) in losses" :key="index" class="soft">
        <code class="source">
          <span>{{ before }}</span>
          <mark>{{ field }}</mark>
          <span>{{ after }}</span>
        </code>
        {{ message }}.
      </p>
      <p v-for="need in row.needs" :key="need" class="soft">Needs {{ need }}.</p>
    </div>
    <span v-if="isSource" class="badge current">source</span>
    <span v-else-if="row.losses.length > 0" class="badge warning">{{ row.losses.length }} lost</span>
    <span v-else class="badge good">same</span>
    <button
      class="button small"
      :title="literal"
      :aria-label="`Copy literal for ${title}`"
      @click="notices.copy(literal, literal)"
    >
      Copy literal
    </button>
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 6rem minmax(0, 1fr) auto auto;
  gap: 0.8rem;
  align-items: baseline;
}
h2 {
  font-size: 1rem;
  color: inherit;
  letter-spacing: 0;
}
.converted {
  font-size: 1.25rem;
}
.sample {
  margin-inline-start: auto;
}
.source {
  margin-inline-end: 0.6rem;
  white-space: pre;
}
</style>
