<script setup lang="ts">
/** The pattern in one dialect, with a sample, what was lost on the way, and a button that copies it as source code. */
import { computed, ref } from 'vue'
import { DIALECTS } from '../../core/entries/tables.ts'
import type { ConversionRow } from '../engine/conversions.ts'
import { useNotices } from '../services/notices.ts'
import MarkedText from '../widgets/MarkedText.vue'

const MAX_LOSSES = 20
/** How many characters of the source pattern stand on each side of a lost field. */
const EXCERPT_MARGIN = 12

const { row, sourcePattern } = defineProps<{
  row: ConversionRow
  literal: string
  sourcePattern: string
  isSource: boolean
}>()
const notices = useNotices()

const title = computed(() => DIALECTS[row.to].title)
/** Only the first loss is shown until the user asks for the rest, so that one dialect does not fill the window. */
const showsAll = ref(false)
const losses = computed(() =>
  row.losses.slice(0, showsAll.value ? MAX_LOSSES : 1).map(({ message, span: { start, end } }) => ({
    message,
    before: sourcePattern.slice(Math.max(0, start - EXCERPT_MARGIN), start),
    field: sourcePattern.slice(start, end),
    after: sourcePattern.slice(end, end + EXCERPT_MARGIN),
  })),
)
</script>

<template>
  <li>
    <h3>{{ title }}</h3>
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
        <button v-if="!showsAll && row.losses.length > 1" class="more" @click="showsAll = true">
          {{ row.losses.length - 1 }} more
        </button>
      </p>
      <p v-for="need in row.needs" :key="need" class="soft">Needs {{ need }}.</p>
      <p v-for="caveat in row.caveats" :key="caveat" class="soft">{{ caveat }}.</p>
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
  grid-template-columns: 6rem minmax(0, 1fr) 4rem auto;
  gap: 0.8rem;
  align-items: baseline;
  padding-block: 0.3rem;
}
h3 {
  margin: 0;
  font-size: 1rem;
  font-weight: 600;
}
.converted {
  font-size: 1.15rem;
}
.sample {
  margin-inline-start: auto;
}
.source {
  margin-inline-end: 0.6rem;
  white-space: pre;
}
.badge {
  justify-self: end;
}
.more {
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  font: inherit;
  white-space: nowrap;
  cursor: pointer;
}
</style>
