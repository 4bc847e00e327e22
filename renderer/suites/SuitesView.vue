<script setup lang="ts">
/** The Suites tab: each pinned case, passing or failing on the intl, PHP and ICU of the bar. */
import { computed, ref, watch } from 'vue'
import { describeCase, mismatchOf } from '../../core/entries/cases.ts'
import { serverOf } from '../../core/entries/config.ts'
import type { Case } from '../../core/index.ts'
import { labelsOf, onServer } from '../compare/servers.ts'
import { background } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import DocumentList from '../widgets/DocumentList.vue'
import { valueOf } from '../widgets/events.ts'
import ReplyText from '../widgets/ReplyText.vue'
import { chosenServerOf } from '../widgets/server-choice.ts'
import { useSuites } from './store.ts'

const PAGE_SIZE = 200

const session = useSession()
const suites = useSuites()

const checks = live(
  () => ({ cases: suites.current?.content ?? [], server: chosenServerOf(session.config) }),
  async ({ cases, server }) => {
    const onThisServer = cases.map((input) => onServer(input, server))
    // A case may expect warnings, so advice is needed too.
    const replies = await background().evaluateAll(onThisServer, { advice: true })
    return cases.map((input, index) => {
      const reply = replies[index]!
      return { input, reply, failure: mismatchOf(input, reply) }
    })
  },
)

const failureCount = computed(() => checks.value?.filter(({ failure }) => failure).length ?? 0)
const summary = computed(() => {
  const total = checks.value?.length ?? 0
  const { icu, php } = labelsOf(session.config)
  return `${total - failureCount.value} of ${total} pass on ${icu}, ${php}`
})

const descriptionOf = (input: Case): string => `${describeCase(input)} · ${serverOf(input.config).locale}`

const shownCount = ref(PAGE_SIZE)
watch(
  () => session.suiteId,
  () => {
    shownCount.value = PAGE_SIZE
  },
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
        <span v-if="checks?.length" class="badge" :class="failureCount > 0 ? 'bad' : 'good'">{{ summary }}</span>
        <span class="grow" />
        <button class="button" title="formatlab check runs this file" @click="suites.exportFile()">Export</button>
      </div>
      <ol v-if="checks?.length" class="card flush lines cases" aria-label="Cases">
        <li v-for="({ input, reply, failure }, index) in checks.slice(0, shownCount)" :key="index" class="row">
          <span class="badge" :class="failure ? 'bad' : 'good'">{{ failure ? 'fail' : 'pass' }}</span>
          <div class="field grow">
            <input
              class="name mono"
              :aria-label="`Name of case ${index + 1}`"
              :value="input.id"
              :placeholder="descriptionOf(input)"
              @change="suites.nameCase(index, valueOf($event))"
            />
            <p v-if="input.id !== undefined" class="mono soft clip">{{ descriptionOf(input) }}</p>
            <p class="result"><ReplyText :reply="reply" :locale="input.config?.locale ?? undefined" /></p>
            <p v-if="failure" class="error">{{ failure }}</p>
          </div>
          <button class="button small" :aria-label="`Open case ${index + 1}`" @click="session.open(input)">Open</button>
          <button
            class="button small"
            :aria-label="`Move case ${index + 1} up`"
            :disabled="index === 0"
            @click="suites.moveCase(index, index - 1)"
          >
            ↑
          </button>
          <button
            class="button small"
            :aria-label="`Move case ${index + 1} down`"
            :disabled="index === checks.length - 1"
            @click="suites.moveCase(index, index + 1)"
          >
            ↓
          </button>
          <button class="button small" :aria-label="`Delete case ${index + 1}`" @click="suites.removeCase(index)">
            Delete
          </button>
        </li>
        <li v-if="checks.length > shownCount">
          <button class="button" @click="shownCount += PAGE_SIZE">Show more</button>
        </li>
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
