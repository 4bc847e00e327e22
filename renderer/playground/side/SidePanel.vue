<script setup lang="ts">
/** The panel beside the result: From example, and under it the reference, the examples or the history. */
import { computed, ref } from 'vue'
import { describeCase } from '../../../core/entries/cases.ts'
import { serverOf } from '../../../core/entries/config.ts'
import type { CaseWithTable } from '../../../core/entries/values.ts'
import { afterPaint } from '../../engine/paint.ts'
import { useSession } from '../../services/session.ts'
import { usePlayground } from '../store.ts'
import { EXAMPLES } from './examples.ts'
import FieldReference from './FieldReference.vue'
import FromExample from './FromExample.vue'

type Section = 'Reference' | 'Examples' | 'History'

const session = useSession()
const playground = usePlayground()
const isMessage = computed(() => session.draft.kind === 'message')

const sections = computed((): Section[] => {
  const hasPattern = isMessage.value || playground.dialectName !== undefined
  return hasPattern ? ['Reference', 'Examples', 'History'] : ['Examples', 'History']
})
// The reference has more elements than the rest of the screen, so it is drawn one frame after the result.
const hasPainted = ref(false)
void afterPaint().then(() => {
  hasPainted.value = true
})

function historyTitle(input: CaseWithTable): string {
  const { locale } = serverOf(input.config)
  return input.table ? `${locale}, with a table of ${input.table.rows.length}` : locale
}

const chosen = ref<Section>('Reference')
const shown = computed(() => (sections.value.includes(chosen.value) ? chosen.value : 'Examples'))
</script>

<template>
  <aside class="card stack">
    <FromExample v-if="!isMessage" />
    <div class="row sections">
      <button v-for="name in sections" :key="name" class="pick" :aria-current="shown === name" @click="chosen = name">
        {{ name }}
      </button>
    </div>
    <template v-if="shown === 'Reference'">
      <FieldReference v-if="hasPainted" />
    </template>
    <ul v-else-if="shown === 'Examples'" class="scroll">
      <li v-for="(input, title) in EXAMPLES" :key="title">
        <button class="pick" @click="session.open(input)">
          {{ title }}<code class="soft clip detail">{{ describeCase(input) }}</code>
        </button>
      </li>
    </ul>
    <ul v-else-if="session.history.length > 0" class="scroll">
      <li v-for="(input, index) in session.history" :key="index">
        <button class="pick" @click="session.open(input)">
          {{ historyTitle(input) }}<code class="soft clip detail">{{ describeCase(input) }}</code>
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
.sections {
  gap: 0.15rem;
}
.sections .pick {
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
