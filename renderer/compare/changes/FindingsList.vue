<script setup lang="ts">
/** The changes by their cause, and below them whatever the comparison could not tell. */
import { computed } from 'vue'
import { counted, leftOutLines } from '../../../core/entries/findings.ts'
import ShortList from '../../widgets/ShortList.vue'
import ChangeExample from './ChangeExample.vue'
import { byCause, byReason, type Findings } from './groups.ts'

const { findings } = defineProps<{ findings: Findings }>()

const groups = computed(() => byCause(findings.changes))
const reasons = computed(() => byReason(findings.unjudged))
const failures = computed(() => findings.project?.failures ?? [])
/** The footnotes: the locales that were tried, what the comparison had to assume, and the paths that it left out. */
const remarks = computed(() => {
  const { remarks: assumed = [], leftOut = [] } = findings.project ?? {}
  const tried = findings.locales.length > 0 ? [`Compared in ${findings.locales.join(', ')}.`] : []
  return [...tried, ...assumed, ...leftOutLines(leftOut)]
})
</script>

<template>
  <div class="stack scroll grow findings" role="region" aria-label="Changes" tabindex="0">
    <p v-if="findings.project?.files === 0" class="card">No PHP, Blade or Twig file of the project was read.</p>
    <p v-else-if="groups.length === 0" class="card">
      Nothing that could be judged changes on the values that were tried.
    </p>
    <section
      v-for="{ cause, effect, startsToFail, placeCount, alike } in groups"
      :key="cause + effect"
      class="card flush lines"
    >
      <h2 class="row wrap cause">
        {{ cause }}
        <span class="badge" :class="startsToFail ? 'bad' : 'warning'">{{ effect }}</span>
        <span class="badge">{{ counted(placeCount, findings.project ? 'place' : 'format') }}</span>
      </h2>
      <ShortList v-slot="{ item }" :items="alike" :at-first="10">
        <ChangeExample :changes="item" />
      </ShortList>
    </section>
    <section v-if="reasons.length > 0" class="card flush lines" aria-label="Not judged">
      <h2 class="cause">Not judged</h2>
      <ShortList v-slot="{ item: { why, places } }" :items="reasons" :at-first="10">
        <div class="field">
          <p>Since {{ why }}</p>
          <div class="row wrap places">
            <ShortList v-slot="{ item }" :items="places" :at-first="8">
              <bdi class="mono soft">{{ item }}</bdi>
            </ShortList>
          </div>
        </div>
      </ShortList>
    </section>
    <section v-if="failures.length > 0" class="card flush lines" aria-label="Not read">
      <h2 class="cause">Not read</h2>
      <ShortList v-slot="{ item: { file, message } }" :items="failures" :at-first="10">
        <p>
          <bdi class="mono">{{ file }}</bdi>: {{ message }}
        </p>
      </ShortList>
    </section>
    <div class="field">
      <ShortList v-slot="{ item }" :items="remarks" :at-first="10">
        <p class="soft">{{ item }}</p>
      </ShortList>
    </div>
  </div>
</template>

<style scoped>
.findings {
  overflow-wrap: anywhere;
}
.cause {
  color: inherit;
  font-size: 1.1rem;
  letter-spacing: 0;
}
.places {
  gap: 0 1.2rem;
}
</style>
