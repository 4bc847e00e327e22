<script setup lang="ts">
/** One filter of the findings. It is hidden while there is nothing to choose between. */
import { ANY, type Choice } from './filters.ts'

defineProps<{ label: string; anyTitle: string; choices: Choice[] }>()
const chosen = defineModel<string>({ required: true })
</script>

<template>
  <select v-if="choices.length > 1 || chosen !== ANY" v-model="chosen" class="control" :aria-label="label">
    <option :value="ANY">{{ anyTitle }}</option>
    <option v-for="{ value, count } in choices" :key="value" :value="value">{{ value }} ({{ count }})</option>
  </select>
</template>

<style scoped>
select {
  width: auto;
  max-width: 100%;
}
</style>
