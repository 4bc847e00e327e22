<script setup lang="ts">
import { computed, ref } from 'vue'
import { serverOf } from '../../../core/entries/config.ts'
import { describeCase } from '../../case/describe.ts'
import { useSession } from '../../services/session.ts'
import FieldReference from './FieldReference.vue'
import FromExample from './FromExample.vue'
import { EXAMPLES } from './examples.ts'
import { usePlayground } from '../store.ts'

const PAGES = ['Reference', 'Examples', 'History'] as const

const [session, playground] = [useSession(), usePlayground()]
const page = ref<(typeof PAGES)[number]>('Reference')
const isMessage = computed(() => session.draft.kind === 'message')
const pages = computed(() => PAGES.filter((name) => name !== 'Reference' || playground.dialectName || isMessage.value))
const shown = computed(() => (pages.value.includes(page.value) ? page.value : 'Examples'))
</script>

<template>
  <aside class="card stack">
    <FromExample v-if="!isMessage" />
    <div class="row pages">
      <button v-for="name in pages" :key="name" class="pick" :aria-current="shown === name" @click="page = name">
        {{ name }}
      </button>
    </div>
    <FieldReference v-if="shown === 'Reference'" />
    <ul v-else-if="shown === 'Examples'" class="scroll">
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
ul {
  padding: 3px;
}
.detail {
  display: block;
  font-size: 0.85rem;
}
</style>
