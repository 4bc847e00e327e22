<script setup lang="ts">
/** Lists the fields of the pattern's dialect, each with what it prints for the current value. A click inserts one. */
import { computed, ref } from 'vue'
import { icuMessage } from '../../../core/entries/tables.ts'
import { usePlayground } from '../store.ts'
import { referenceOf } from './reference.ts'

const playground = usePlayground()
const search = ref('')
const dialect = computed(() => playground.patternContext.dialect)
const sections = computed(() => referenceOf(dialect.value, search.value))
/** A message's placeholders have no samples, so any samples left over from the last pattern are hidden. */
const samples = computed(() => (dialect.value === icuMessage ? undefined : playground.samples))

/** Whether Yii leaves this field out when it converts the pattern to the dialect that the server runs. */
const isDropped = (field: string): boolean => samples.value?.dropped.includes(field) ?? false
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
            :class="{ wide: dialect === icuMessage }"
            title="Insert"
            @click="playground.insertField?.(text)"
          >
            <code :class="`field-${group}`">{{ text }}</code> <span>{{ means }}</span>
            <i
              v-if="isDropped(text)"
              class="soft"
              title="On this server Yii translates the pattern into the other dialect, and leaves this field out."
            >
              Yii drops it
            </i>
            <bdi v-else class="clip sample">{{ samples?.printed[text] }}</bdi>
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
