<script setup lang="ts">
import { computed, ref } from 'vue'
import { referenceOf } from './reference.ts'
import { usePlayground } from '../store.ts'

const playground = usePlayground()
const search = ref('')
const dialect = computed(() => playground.patternContext.dialect)
const sections = computed(() => {
  const wanted = search.value.trim().toLowerCase()
  const matches = ({ text, means }: { text: string; means: string }): boolean =>
    text.toLowerCase().startsWith(wanted) || (wanted.length > 1 && means.toLowerCase().includes(wanted))
  return referenceOf(dialect.value)
    .map(([title, rows]) => ({ title, rows: rows.filter(matches) }))
    .filter(({ rows }) => rows.length > 0)
})
</script>

<template>
  <input
    v-model="search"
    type="search"
    class="control search"
    aria-label="Search the reference"
    :placeholder="`Search ${dialect.title} fields`"
  />
  <div class="scroll list">
    <section v-for="{ title, rows } in sections" :key="title">
      <h2>{{ title }}</h2>
      <ul>
        <li v-for="{ text, means, group } in rows" :key="text">
          <button
            class="pick entry"
            :class="{ wide: text[0] === '{' }"
            title="Insert"
            @click="playground.insertField?.(text)"
          >
            <code :class="`field-${group}`">{{ text }}</code> <span>{{ means }}</span>
            <bdi class="clip sample">{{ playground.samples?.[text] }}</bdi>
          </button>
        </li>
      </ul>
    </section>
  </div>
  <p v-if="sections.length === 0" class="empty">No field matches.</p>
</template>

<style scoped>
.search {
  flex: none;
}
.list {
  padding: 3px;
}
section {
  content-visibility: auto;
  contain-intrinsic-size: auto 10rem;
}
h2 {
  padding: 0.45rem 0.4rem 0.1rem;
}
.entry {
  display: grid;
  grid-template-columns: 3.3rem minmax(0, 1fr) auto;
  gap: 0.4rem;
  padding: 0.25rem 0.4rem;
  align-items: baseline;
  outline-offset: -2px;
}
.entry.wide {
  grid-template-columns: minmax(0, 1fr);
  gap: 0;
}
.entry.wide code {
  font-size: 0.92rem;
}
.entry code {
  font-weight: 600;
}
.entry span {
  color: var(--soft);
}
.sample {
  max-width: 7.5rem;
  font-weight: 500;
}
</style>
