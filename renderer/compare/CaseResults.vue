<script setup lang="ts">
/** The results of the case, or of each case of a suite, on every release or on two chosen servers. */
import { computed, ref, shallowRef } from 'vue'
import { describeCase } from '../../core/entries/cases.ts'
import type { Case } from '../../core/index.ts'
import { background } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import { chosenServerOf } from '../widgets/server-choice.ts'
import OutcomeList from './OutcomeList.vue'
import ServerPicker from './ServerPicker.vue'
import {
  everyRelease,
  labelled,
  labelsOf,
  onServer,
  outcomesOf,
  UPGRADE,
  type LabelledServer,
  type Outcome,
} from './servers.ts'

interface Comparison {
  input: Case
  outcomes: Outcome[]
}

const MAX_SHOWN = 300

/** If no `suiteCases` are given, the case in the form is compared. */
const { suiteCases } = defineProps<{ suiteCases?: Case[] }>()
const session = useSession()

const cases = computed(() => {
  if (suiteCases) return suiteCases
  return session.parsedDraft.case ? [session.parsedDraft.case] : []
})

/** Whether two chosen servers are compared, instead of every release. */
const isPair = ref(false)
const first = shallowRef(chosenServerOf(session.config))
const second = shallowRef(UPGRADE)
const servers = computed(() =>
  isPair.value ? [labelled(first.value), labelled(second.value)] : everyRelease(session.server.php),
)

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

/** For a suite, only the cases whose result depends on the server are shown. */
const shown = computed(() => {
  const all = comparisons.value ?? []
  return suiteCases ? all.filter(({ outcomes }) => outcomes.length > 1) : all
})

const summary = computed(() => {
  if (suiteCases) return `${shown.value.length} of ${comparisons.value?.length ?? 0} cases depend on the server.`
  const [comparison] = shown.value
  if (!comparison) return session.parsedDraft.error
  const count = comparison.outcomes.length
  if (count === 1) return isPair.value ? 'Both servers print the same.' : 'Every server prints the same.'
  return `${count} different results. Marks show what differs from ${currentLabels.value.toReversed().join(', ')}.`
})
</script>

<template>
  <div class="row">
    <select v-model="isPair" class="control" aria-label="Servers to compare">
      <option :value="false">On every ICU and PHP</option>
      <option :value="true">On two servers</option>
    </select>
    <p class="soft">{{ summary }}</p>
  </div>
  <div class="stack">
    <div v-if="isPair" class="row wrap">
      <ServerPicker v-model="first" name="the first server" />
      <ServerPicker v-model="second" name="the second server" />
    </div>
    <div class="stack scroll grow" role="group" aria-label="Results by server" tabindex="0">
      <section
        v-for="({ input, outcomes }, index) in shown.slice(0, MAX_SHOWN)"
        :key="index"
        class="card flush lines"
        :class="{ single: !suiteCases }"
      >
        <h2 v-if="suiteCases" class="mono clip">{{ input.id ?? describeCase(input) }}</h2>
        <OutcomeList :outcomes="outcomes" :current-labels="currentLabels" :locale="input.config?.locale ?? undefined" />
      </section>
      <p v-if="shown.length > MAX_SHOWN" class="soft">
        These are the first {{ MAX_SHOWN }}. formatlab check --server lists them all.
      </p>
    </div>
  </div>
</template>

<style scoped>
select {
  flex: none;
}
.single {
  --result-size: clamp(1.6rem, 2.3vw, 2.8rem);
}
.single > :deep(*) {
  padding-block: 1rem;
}
</style>
