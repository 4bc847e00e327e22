<script setup lang="ts">
/** The Convert tab: one date pattern in every dialect. */
import { computed } from 'vue'
import { attempt } from '../../core/entries/basics.ts'
import { DIALECT_NAMES, DIALECTS, splitPhpPrefix } from '../../core/entries/tables.ts'
import { guessDialect } from '../../core/index.ts'
import PatternInput from '../editor/PatternInput.vue'
import { engine } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import ConversionItem from './ConversionItem.vue'

const session = useSession()

const guessedDialect = computed(() => attempt(() => guessDialect(session.conversion.pattern)) ?? 'php')
const sourceDialect = computed(() => {
  const { from } = session.conversion
  return from === 'guess' ? guessedDialect.value : from
})
/** A pattern that was pasted from Yii code may still have its `php:`, which is skipped. */
const offset = computed(() => (sourceDialect.value === 'php' ? splitPhpPrefix(session.conversion.pattern).offset : 0))

// The result keeps its own input, since the field may have changed again by the time that the result arrives.
const result = live(
  () => ({ pattern: session.conversion.pattern.slice(offset.value), from: sourceDialect.value }),
  async ({ pattern, from }) => {
    const conversions = await engine.convertToAll(pattern, from)
    return { pattern, from, ...conversions }
  },
)
</script>

<template>
  <div class="row form">
    <div class="field grow">
      <span class="label">Pattern</span>
      <PatternInput
        v-model="session.conversion.pattern"
        label="Pattern"
        placeholder="Paste a date pattern in any dialect"
        :context="{ dialect: DIALECTS[sourceDialect], offset, styleNames: [] }"
      />
    </div>
    <div class="field">
      <label for="from" class="label">From</label>
      <select id="from" v-model="session.conversion.from" class="control">
        <option value="guess">Guess: {{ DIALECTS[guessedDialect].title }}</option>
        <option v-for="name in DIALECT_NAMES" :key="name" :value="name">{{ DIALECTS[name].title }}</option>
      </select>
    </div>
  </div>
  <p v-if="result?.error" class="card error" role="alert">{{ result.error }}</p>
  <ul v-else-if="result" class="card flush lines targets" aria-label="Conversions">
    <ConversionItem
      v-for="row in result.rows"
      :key="row.to"
      :row="row"
      :source-pattern="result.pattern"
      :is-source="row.to === result.from"
    />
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
</style>
