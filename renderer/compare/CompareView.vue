<script setup lang="ts">
/** The Compare tab: the case, or each case of a suite, on every release or on two chosen servers. */
import { computed, reactive, ref } from 'vue'
import { describeCase } from '../../core/entries/cases.ts'
import { PRESETS } from '../../core/entries/config.ts'
import type { Case } from '../../core/index.ts'
import { background } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import { useSuites } from '../suites/store.ts'
import ReleasePicker, { type Releases } from '../widgets/ReleasePicker.vue'
import OutcomeList from './OutcomeList.vue'
import {
  EVERY_RELEASE,
  labelled,
  labelsOf,
  onServer,
  outcomesOf,
  type LabelledServer,
  type Outcome,
} from './servers.ts'

interface Comparison {
  input: Case
  outcomes: Outcome[]
}

const MAX_SHOWN = 300
/** The second server starts as a likely target of an upgrade. */
const UPGRADE = PRESETS['debian-13']!

const session = useSession()
const suites = useSuites()

const suiteId = ref('')
const suite = computed(() => suites.all.find(({ id }) => id === suiteId.value))
const cases = computed(() => {
  if (suite.value) return suite.value.content
  return session.asked.question ? [session.asked.question] : []
})

const isPair = ref(false)
const { intl, php, icu } = session.server
const pair = reactive<{ name: string; intl: boolean; releases: Releases }[]>([
  { name: 'the first server', intl, releases: { php, icu } },
  { name: 'the second server', intl: true, releases: { php: UPGRADE.php, icu: UPGRADE.icu } },
])
const servers = computed(() => {
  if (!isPair.value) return EVERY_RELEASE
  return pair.map((server) => labelled({ intl: server.intl, ...server.releases }))
})

/** The labels of the server that the others are compared with. */
const currentLabels = computed(() => {
  if (isPair.value) return [servers.value[0]!.label]
  const labels = labelsOf(session.config)
  return [labels.icu, labels.php]
})

async function compare(input: Case, targets: LabelledServer[]): Promise<Comparison> {
  const replies = await background().evaluateAll(targets.map(({ settings }) => onServer(input, settings)))
  return { input, outcomes: outcomesOf(targets, replies) }
}

const comparisons = live(
  () => ({ inputs: cases.value, targets: servers.value }),
  ({ inputs, targets }) => Promise.all(inputs.map((input) => compare(input, targets))),
)

/** Of a suite, only the cases that depend on the server are shown. */
const shown = computed(() => {
  const all = comparisons.value ?? []
  return suite.value ? all.filter(({ outcomes }) => outcomes.length > 1) : all
})

const summary = computed(() => {
  if (suite.value) return `${shown.value.length} of ${comparisons.value?.length ?? 0} cases depend on the server.`
  const [comparison] = shown.value
  if (!comparison) return session.asked.fault
  const count = comparison.outcomes.length
  if (count === 1) return isPair.value ? 'Both servers print the same.' : 'Every server prints the same.'
  return `${count} different results. Marks show what differs from ${currentLabels.value.toReversed().join(', ')}.`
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
    <div v-for="server in pair" :key="server.name" class="card row server">
      <ReleasePicker v-model="server.releases" :server-name="server.name" />
      <label class="row label">
        <input v-model="server.intl" type="checkbox" :aria-label="`intl of ${server.name}`" />
        intl
      </label>
    </div>
  </div>
  <div class="stack scroll grow" role="group" aria-label="Results by server" tabindex="0">
    <section
      v-for="({ input, outcomes }, index) in shown.slice(0, MAX_SHOWN)"
      :key="index"
      class="card flush lines"
      :class="{ single: !suite }"
    >
      <h2 v-if="suite" class="mono clip">{{ input.id ?? describeCase(input) }}</h2>
      <OutcomeList :outcomes="outcomes" :current-labels="currentLabels" :locale="input.config?.locale ?? undefined" />
    </section>
    <p v-if="shown.length > MAX_SHOWN" class="soft">
      These are the first {{ MAX_SHOWN }}. formatlab check --server lists them all.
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
