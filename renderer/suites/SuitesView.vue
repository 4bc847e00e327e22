<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { serverOf } from '../../core/entries/config.ts'
import { missOf } from '../../core/entries/cases.ts'
import { describeCase } from '../case/describe.ts'
import { labelsOf, onServer } from '../compare/servers.ts'
import { background } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import DocumentList from '../widgets/DocumentList.vue'
import ReplyText from '../widgets/ReplyText.vue'
import { useSuites } from './store.ts'

const PAGE = 200

const [session, suites] = [useSession(), useSuites()]
const checked = live(
  () => ({
    cases: suites.current?.content ?? [],
    server: { intl: session.server.intl, php: session.server.php, icu: session.server.icu },
  }),
  async ({ cases, server }) => {
    const replies = await background().evaluateAll(
      cases.map((question) => onServer(question, server)),
      true,
    )
    return cases.map((question, index) => ({
      question,
      reply: replies[index]!,
      miss: missOf(question, replies[index]!),
    }))
  },
)
const failing = computed(() => checked.value?.filter(({ miss }) => miss).length ?? 0)
const shown = ref(PAGE)
watch(
  () => session.suiteId,
  () => (shown.value = PAGE),
)
</script>

<template>
  <div class="split">
    <aside class="card stack">
      <div class="row wrap">
        <button class="button" @click="suites.create('New suite')">New suite</button>
        <button class="button" @click="suites.importFile()">Import</button>
      </div>
      <DocumentList
        label="Saved suites"
        :documents="suites.all"
        :problems="suites.problems"
        :current="suites.current"
        @open="session.suiteId = $event.id"
        @rename="(suite, name) => suites.save({ ...suite, name })"
        @duplicate="suites.create(`${$event.name} copy`, $event.content)"
        @remove="suites.remove"
      />
    </aside>
    <section class="stack">
      <div v-if="suites.current" class="row">
        <h2 class="clip">{{ suites.current.name }}</h2>
        <span v-if="checked?.length" class="badge" :class="failing ? 'bad' : 'good'"
          >{{ checked.length - failing }} of {{ checked.length }} pass on
          {{ labelsOf(session.config).join(', ') }}</span
        >
        <span class="grow" />
        <button class="button" title="formatlab check runs this file" @click="suites.exportFile()">Export</button>
      </div>
      <ol v-if="checked?.length" class="card flush lines cases" aria-label="Cases">
        <li v-for="({ question, reply, miss }, index) in checked.slice(0, shown)" :key="index" class="row">
          <span class="badge" :class="miss ? 'bad' : 'good'">{{ miss ? 'fail' : 'pass' }}</span>
          <div class="field grow">
            <input
              class="name mono"
              :aria-label="`Name of case ${index + 1}`"
              :value="question.id"
              :placeholder="`${describeCase(question)} · ${serverOf(question.config).locale}`"
              @change="suites.nameCase(index, ($event.target as HTMLInputElement).value)"
            />
            <p class="result"><ReplyText :reply="reply" :locale="question.config?.locale ?? undefined" /></p>
            <p v-if="miss" class="error">{{ miss }}</p>
          </div>
          <button class="button small" :aria-label="`Open case ${index + 1}`" @click="session.open(question)">
            Open
          </button>
          <button
            class="button small"
            :aria-label="`Move case ${index + 1} up`"
            :disabled="index === 0"
            @click="suites.move(index, -1)"
          >
            ↑
          </button>
          <button
            class="button small"
            :aria-label="`Move case ${index + 1} down`"
            :disabled="index === checked.length - 1"
            @click="suites.move(index, 1)"
          >
            ↓
          </button>
          <button class="button small" :aria-label="`Delete case ${index + 1}`" @click="suites.removeCase(index)">
            Delete
          </button>
        </li>
        <li v-if="checked.length > shown"><button class="button" @click="shown += PAGE">Show more</button></li>
      </ol>
      <p v-else class="empty">
        Pin a case from the Playground to keep it with its answer. Then switch the server above to see which answers
        change, or export the suite and run it in your CI with <code>formatlab check</code>.
      </p>
    </section>
  </div>
</template>

<style scoped>
h2 {
  font-size: 1.25rem;
  color: inherit;
  letter-spacing: 0;
}
.card.cases {
  overflow: auto;
  min-height: 0;
}
.field {
  gap: 0;
  margin-inline-start: 0.4rem;
}
.name {
  padding: 0.2rem 0;
  border: 0;
  background: none;
  color: inherit;
  text-overflow: ellipsis;
}
.name::placeholder {
  color: var(--soft);
}
.result {
  font-size: 1.25rem;
}
</style>
