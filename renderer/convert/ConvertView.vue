<script setup lang="ts">
import { computed } from 'vue'
import { attempt } from '../../core/entries/basics.ts'
import { phpString, visibleJson } from '../../core/entries/config.ts'
import { DIALECT_NAMES, DIALECTS } from '../../core/entries/tables.ts'
import { guessDialect, type Conversion, type DialectName } from '../../core/index.ts'
import PatternInput from '../editor/PatternInput.vue'
import { engine } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import MarkedText from '../widgets/MarkedText.vue'

const [session, notices] = [useSession(), useNotices()]
const guessed = computed(() => attempt(() => guessDialect(session.conversion.pattern)) ?? 'php')
const from = computed(() => (session.conversion.from === 'guess' ? guessed.value : session.conversion.from))
const offset = computed(() => (from.value === 'php' && session.conversion.pattern.startsWith('php:') ? 4 : 0))
const result = live(
  () => ({ source: session.conversion.pattern.slice(offset.value), from: from.value }),
  async (input) => ({ ...input, ...(await engine.convertToAll(input.source, input.from)) }),
)

const literalOf = (to: DialectName, pattern: string): string =>
  ['php', 'icu', 'strftime'].includes(to) ? phpString(pattern) : visibleJson(pattern)
const around = ({ span: { start, end } }: Conversion['losses'][number], source: string): string[] => [
  source.slice(Math.max(0, start - 12), start),
  source.slice(start, end),
  source.slice(end, end + 12),
]
</script>

<template>
  <div class="row form">
    <div class="field grow">
      <span class="label">Pattern</span>
      <PatternInput
        v-model="session.conversion.pattern"
        label="Pattern"
        placeholder="Paste a date pattern in any dialect"
        :context="{ dialect: DIALECTS[from], offset, words: [] }"
      />
    </div>
    <div class="field">
      <label for="from" class="label">From</label>
      <select id="from" v-model="session.conversion.from" class="control">
        <option value="guess">Guess: {{ DIALECTS[guessed].title }}</option>
        <option v-for="name in DIALECT_NAMES" :key="name" :value="name">{{ DIALECTS[name].title }}</option>
      </select>
    </div>
  </div>
  <p v-if="result?.error" class="card error" role="alert">{{ result.error }}</p>
  <ul v-else-if="result" class="card flush lines targets" aria-label="Conversions">
    <li v-for="{ to, pattern, losses, needs, sample } in result.targets" :key="to">
      <h2>{{ DIALECTS[to].title }}</h2>
      <div class="field">
        <p class="row wrap">
          <code class="converted"><MarkedText :text="pattern" /></code>
          <span v-if="sample" class="soft sample">{{ sample }}</span>
        </p>
        <p v-for="(loss, index) in losses.slice(0, 20)" :key="index" class="soft">
          <code class="source"
            ><component :is="i === 1 ? 'mark' : 'span'" v-for="(part, i) in around(loss, result.source)" :key="i">{{
              part
            }}</component></code
          >
          {{ loss.message }}.
        </p>
        <p v-for="need in needs" :key="need" class="soft">Needs {{ need }}.</p>
      </div>
      <span class="badge" :class="to === result.from ? 'current' : losses.length > 0 ? 'warning' : 'good'">{{
        to === result.from ? 'source' : losses.length > 0 ? `${losses.length} lost` : 'same'
      }}</span>
      <button
        class="button small"
        :title="literalOf(to, pattern)"
        :aria-label="`Copy literal for ${DIALECTS[to].title}`"
        @click="notices.copy(literalOf(to, pattern), literalOf(to, pattern))"
      >
        Copy literal
      </button>
    </li>
  </ul>
</template>

<style scoped>
.form {
  align-items: end;
  gap: 0.7rem;
}
select {
  width: 12rem;
}
.card.targets {
  overflow: auto;
  min-height: 0;
}
li {
  display: grid;
  grid-template-columns: 6rem minmax(0, 1fr) auto auto;
  gap: 0.8rem;
  align-items: baseline;
}
h2 {
  font-size: 1rem;
  color: inherit;
  letter-spacing: 0;
}
.converted {
  font-size: 1.25rem;
}
.sample {
  margin-inline-start: auto;
}
.source {
  margin-inline-end: 0.6rem;
  white-space: pre;
}
</style>
