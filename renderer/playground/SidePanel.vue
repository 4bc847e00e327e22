<script setup lang="ts">
import { computed, ref } from 'vue'
import { serverOf } from '../../core/entries/config.ts'
import { groupOf, meaningOf } from '../../core/entries/tables.ts'
import { describeCase } from '../case/describe.ts'
import { useSession } from '../services/session.ts'
import { EXAMPLES } from './examples.ts'
import { usePlayground } from './store.ts'

const PAGES = ['Reference', 'Examples', 'History'] as const

const [session, playground] = [useSession(), usePlayground()]
const page = ref<(typeof PAGES)[number]>('Reference')
const search = ref('')
const dialect = computed(() => playground.patternContext.dialect)
const fields = computed(() => {
  const wanted = search.value.trim().toLowerCase()
  const all = Object.entries(dialect.value.fields).map(([text, row]) => ({
    text,
    means: meaningOf(row),
    group: groupOf(row),
  }))
  return all.filter(
    ({ text, means }) =>
      text.toLowerCase().startsWith(wanted) || (wanted.length > 1 && means.toLowerCase().includes(wanted)),
  )
})
</script>

<template>
  <aside class="card stack">
    <div class="row pages">
      <button v-for="name in PAGES" :key="name" class="pick" :aria-current="page === name" @click="page = name">
        {{ name }}
      </button>
    </div>
    <template v-if="page === 'Reference'">
      <input
        v-model="search"
        type="search"
        class="control search"
        aria-label="Search the reference"
        :placeholder="`Search ${dialect.title} fields`"
      />
      <ul class="scroll">
        <li v-for="{ text, means, group } in fields" :key="text" v-memo="[dialect]">
          <button class="pick entry" title="Insert" @click="playground.insertField?.(text)">
            <code :class="`field-${group}`">{{ text }}</code> <span>{{ means }}</span>
          </button>
        </li>
      </ul>
      <p v-if="fields.length === 0" class="empty">No field matches.</p>
    </template>
    <ul v-else-if="page === 'Examples'" class="scroll">
      <li v-for="[title, question] in EXAMPLES" :key="title">
        <button class="pick" @click="session.open(question)">
          {{ title }}<code class="soft clip detail">{{ describeCase(question) }}</code>
        </button>
      </li>
    </ul>
    <ul v-else-if="session.history.length > 0" class="scroll">
      <li v-for="(question, index) in session.history" :key="index">
        <button class="pick" @click="session.open(question)">
          {{ serverOf(question.config).locale }}<code class="soft clip detail">{{ describeCase(question) }}</code>
        </button>
      </li>
    </ul>
    <p v-else class="empty">Cases that you try are listed here.</p>
  </aside>
</template>

<style scoped>
aside {
  contain: strict;
  gap: 0.45rem;
  padding: 0.5rem;
}
.pages {
  gap: 0.15rem;
}
.pages .pick {
  padding-inline: 0;
  text-align: center;
}
.search {
  flex: none;
}
ul {
  padding: 3px;
}
.entry {
  display: grid;
  grid-template-columns: 3.9rem 1fr;
  padding: 0.25rem 0.4rem;
  align-items: baseline;
}
.entry code {
  font-weight: 600;
}
.detail {
  display: block;
  font-size: 0.85rem;
}
</style>
