<script setup lang="ts">
/** The Convert tab: one date pattern in every dialect. */
import { computed, ref, watch } from 'vue'
import { attempt } from '../../core/entries/basics.ts'
import { prefixLength, weighDialects, type DialectGuess } from '../../core/entries/conversion.ts'
import { dateConstantNamed, DIALECTS } from '../../core/entries/tables.ts'
import type { DialectName } from '../../core/index.ts'
import PatternInput from '../editor/PatternInput.vue'
import { engine } from '../engine/client.ts'
import type { ConversionRow } from '../engine/conversions.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import ConversionItem from './ConversionItem.vue'
import DialectChoice from './DialectChoice.vue'
import { FAMILIES, type Family } from './families.ts'

/** A pattern that is too long to weigh is taken for PHP's, so that its conversion reports the limit. */
const TOO_LONG: DialectGuess = { likeliest: 'php', readings: [] }

const session = useSession()

const guess = computed(() => attempt(() => weighDialects(session.conversion.pattern)) ?? TOO_LONG)
/** The candidate that the user has picked. It holds only until the pattern changes, so the next one is guessed again. */
const picked = ref<DialectName>()
watch(
  () => session.conversion.pattern,
  () => {
    picked.value = undefined
  },
)

const guessTitle = computed(() => {
  if (picked.value) return DIALECTS[picked.value].title
  const { doubt, likeliest, foreign, readings } = guess.value
  if (doubt === undefined) return DIALECTS[likeliest].title
  return foreign && readings.length === 0 ? foreign : 'not sure'
})
const mustChoose = computed(
  () => session.conversion.from === 'guess' && guess.value.doubt !== undefined && !picked.value,
)
const sourceDialect = computed(() => {
  const { from } = session.conversion
  return from === 'guess' ? (picked.value ?? guess.value.likeliest) : from
})
/** A pattern that was pasted from Yii code may still have its `php:`, which is skipped. */
const offset = computed(() => (sourceDialect.value === 'php' ? prefixLength(session.conversion.pattern) : 0))

/** The pattern to convert. The name of one of PHP's constants stands for its pattern. */
const sourcePattern = computed(() => {
  const { pattern } = session.conversion
  const constant = sourceDialect.value === 'php' ? dateConstantNamed(pattern) : undefined
  return constant?.pattern ?? pattern.slice(offset.value)
})

// The result keeps its own input, since the field may have changed again by the time that the result arrives.
const result = live(
  () => ({ pattern: sourcePattern.value, from: sourceDialect.value, locale: session.config.locale ?? undefined }),
  async ({ pattern, from, locale }) => {
    const conversions = await engine.convertToAll(pattern, from, locale)
    return { pattern, from, ...conversions }
  },
)

function rowsOf({ dialects }: Family, rows: ConversionRow[]): ConversionRow[] {
  return dialects.flatMap((name) => rows.filter(({ to }) => to === name))
}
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
        <option value="guess">Guess: {{ guessTitle }}</option>
        <optgroup v-for="{ title, dialects } in FAMILIES" :key="title" :label="title">
          <option v-for="name in dialects" :key="name" :value="name">{{ DIALECTS[name].title }}</option>
        </optgroup>
      </select>
    </div>
  </div>
  <DialectChoice v-if="mustChoose" :guess="guess" @choose="picked = $event" />
  <p v-else-if="result?.error" class="card error" role="alert">{{ result.error }}</p>
  <section v-else-if="result" class="card flush targets" aria-label="Conversions">
    <template v-for="family in FAMILIES" :key="family.title">
      <h2>{{ family.title }}</h2>
      <ul class="lines">
        <ConversionItem
          v-for="row in rowsOf(family, result.rows)"
          :key="row.to"
          :row="row"
          :literal="family.literal(row.pattern, row.to)"
          :source-pattern="result.pattern"
          :is-source="row.to === result.from"
        />
      </ul>
    </template>
  </section>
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
h2 {
  padding: 0.25rem 1rem;
  background: var(--sunk);
}
</style>
