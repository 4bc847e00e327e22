<script setup lang="ts">
import { computed, ref } from 'vue'
import { describeCase } from '../case/describe.ts'
import { background } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import { useSuites } from '../suites/store.ts'
import OutcomeList from './OutcomeList.vue'
import { onServer, outcomesOf, serverLabel, SERVERS } from './servers.ts'

const MOST_SHOWN = 300

const [session, suites] = [useSession(), useSuites()]
const suiteId = ref('')
const suite = computed(() => suites.all.find(({ id }) => id === suiteId.value))
const compared = live(
  () => suite.value?.content ?? (session.asked.question ? [session.asked.question] : []),
  (questions) =>
    Promise.all(
      questions.map(async (question) => ({
        question,
        outcomes: outcomesOf(
          await background().evaluateAll(SERVERS.map(([, settings]) => onServer(question, settings))),
        ),
      })),
    ),
)
const shown = computed(() => compared.value?.filter(({ outcomes }) => !suite.value || outcomes.length > 1) ?? [])
const summary = computed(() => {
  const count = shown.value[0]?.outcomes.length
  if (suite.value) return `${shown.value.length} of ${compared.value?.length ?? 0} cases depend on the server.`
  return count === 1
    ? 'Every server prints the same.'
    : count
      ? `${count} different results. Marks show what differs from ${serverLabel(session.config)}.`
      : session.asked.fault
})
</script>

<template>
  <div class="row">
    <select v-model="suiteId" class="control" aria-label="What to compare">
      <option value="">The case above</option>
      <option v-for="{ id, name } in suites.all" :key="id" :value="id">Suite: {{ name }}</option>
    </select>
    <p class="soft">{{ summary }}</p>
  </div>
  <div class="stack scroll grow" role="group" aria-label="Results by server" tabindex="0">
    <section
      v-for="({ question, outcomes }, index) in shown.slice(0, MOST_SHOWN)"
      :key="index"
      class="card flush lines"
      :class="{ single: !suite }"
    >
      <h2 v-if="suite" class="mono clip">{{ question.id ?? describeCase(question) }}</h2>
      <OutcomeList
        :outcomes="outcomes"
        :current="serverLabel(session.config)"
        :locale="question.config?.locale ?? undefined"
      />
    </section>
    <p v-if="shown.length > MOST_SHOWN" class="soft">
      These are the first {{ MOST_SHOWN }}. formatlab check --config lists them all.
    </p>
  </div>
</template>

<style scoped>
.single {
  --result-size: clamp(1.6rem, 2.3vw, 2.8rem);
}
.single > :deep(*) {
  padding-block: 1rem;
}
</style>
