<script setup lang="ts">
/** One of Yii's number formats as an ICU pattern, as PHP code and as JavaScript code, with what each of them loses. */
import { computed } from 'vue'
import type { NumberDetails } from '../../../core/entries/cases.ts'
import { useNotices } from '../../services/notices.ts'
import MarkedText from '../../widgets/MarkedText.vue'
import { usePlayground } from '../store.ts'

const { number } = defineProps<{ number: NumberDetails }>()
const playground = usePlayground()
const notices = useNotices()

const forms = computed(() => {
  const byTitle = { 'ICU pattern': number.pattern, PHP: number.php, JavaScript: number.intl }
  return Object.entries(byTitle).flatMap(([title, form]) => (form ? [{ title, ...form }] : []))
})
</script>

<template>
  <section class="card flush lines" aria-label="Converted pattern">
    <div v-for="{ title, code, losses } in forms" :key="title" class="form">
      <h2>{{ title }}</h2>
      <div class="field">
        <code><MarkedText :text="code" /></code>
        <p v-if="losses.length > 0" class="loss">Loses {{ losses.join(', ') }}.</p>
      </div>
      <button v-if="title === 'ICU pattern'" class="button small" @click="playground.editAsPattern()">
        Edit pattern
      </button>
      <button
        v-else
        class="button small quiet"
        :aria-label="`Copy the ${title} code`"
        @click="notices.copy(`the ${title} code`, code)"
      >
        Copy
      </button>
    </div>
  </section>
</template>

<style scoped>
.form {
  display: grid;
  grid-template-columns: 5.5rem minmax(0, 1fr) auto;
  gap: 0.6rem;
  align-items: baseline;
  overflow-wrap: anywhere;
}
.loss {
  color: var(--warn);
}
</style>
