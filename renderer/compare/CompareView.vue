<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { PRESETS } from '../../core/entries/config.ts'
import { describeCase } from '../case/describe.ts'
import { background } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import { useSuites } from '../suites/store.ts'
import ReleasePicker, { type Releases } from '../widgets/ReleasePicker.vue'
import OutcomeList from './OutcomeList.vue'
import { EVERY_RELEASE, labelsOf, named, onServer, outcomesOf } from './servers.ts'

const MOST_SHOWN = 300

const [session, suites] = [useSession(), useSuites()]
const suiteId = ref('')
const suite = computed(() => suites.all.find(({ id }) => id === suiteId.value))
const isPair = ref(false)
const { php, icu, intl } = session.server
const pair = reactive([
  { of: 'the first server', intl, releases: { php, icu } as Releases },
  { of: 'the second server', intl: true, releases: { php: PRESETS['debian-13']!.php, icu: PRESETS['debian-13']!.icu } },
])
const servers = computed(() =>
  isPair.value ? pair.map((one) => named({ intl: one.intl, ...one.releases })) : EVERY_RELEASE,
)
const current = computed(() => (isPair.value ? [servers.value[0]![0]] : labelsOf(session.config)))
const compared = live(
  () => ({
    questions: suite.value?.content ?? (session.asked.question ? [session.asked.question] : []),
    all: servers.value,
  }),
  ({ questions, all }) =>
    Promise.all(
      questions.map(async (question) => ({
        question,
        outcomes: outcomesOf(
          all,
          await background().evaluateAll(all.map(([, settings]) => onServer(question, settings))),
        ),
      })),
    ),
)
const shown = computed(() => compared.value?.filter(({ outcomes }) => !suite.value || outcomes.length > 1) ?? [])
const summary = computed(() => {
  const count = shown.value[0]?.outcomes.length
  if (suite.value) return `${shown.value.length} of ${compared.value?.length ?? 0} cases depend on the server.`
  return count === 1
    ? `${isPair.value ? 'Both servers print' : 'Every server prints'} the same.`
    : count
      ? `${count} different results. Marks show what differs from ${current.value.toReversed().join(', ')}.`
      : session.asked.fault
})
</script>

<template>
  <div class="row">
    <select v-model="suiteId" class="control" aria-label="What to compare">
      <option value="">The case above</option>
      <option v-for="{ id, name } in suites.all" :key="id" :value="id">Suite: {{ name }}</option>
    </select>
    <select v-model="isPair" class="control" aria-label="Servers to compare">
      <option :value="false">On every ICU and PHP</option>
      <option :value="true">On two servers</option>
    </select>
    <p class="soft">{{ summary }}</p>
  </div>
  <div v-if="isPair" class="row wrap">
    <div v-for="one in pair" :key="one.of" class="card row server">
      <ReleasePicker v-model="one.releases" :of="one.of" />
      <label class="row label"
        ><input v-model="one.intl" type="checkbox" :aria-label="`intl of ${one.of}`" />intl</label
      >
    </div>
  </div>
  <div class="stack scroll grow" role="group" aria-label="Results by server" tabindex="0">
    <section
      v-for="({ question, outcomes }, index) in shown.slice(0, MOST_SHOWN)"
      :key="index"
      class="card flush lines"
      :class="{ single: !suite }"
    >
      <h2 v-if="suite" class="mono clip">{{ question.id ?? describeCase(question) }}</h2>
      <OutcomeList :outcomes="outcomes" :current="current" :locale="question.config?.locale ?? undefined" />
    </section>
    <p v-if="shown.length > MOST_SHOWN" class="soft">
      These are the first {{ MOST_SHOWN }}. formatlab check --server lists them all.
    </p>
  </div>
</template>

<style scoped>
select {
  flex: none;
}
.server {
  padding: 0.4rem 0.6rem;
}
.server label {
  gap: 0.25rem;
}
.single {
  --result-size: clamp(1.6rem, 2.3vw, 2.8rem);
}
.single > :deep(*) {
  padding-block: 1rem;
}
</style>
