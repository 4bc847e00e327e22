<script setup lang="ts">
/** Picks one of the two servers that are compared. */
import { computed } from 'vue'
import ReleasePicker from '../widgets/ReleasePicker.vue'
import type { ChosenServer, Releases } from '../widgets/server-choice.ts'

/** `name` tells the two pickers apart for a screen reader, as in "the first server". */
defineProps<{ name: string }>()
const model = defineModel<ChosenServer>({ required: true })

const intl = computed({
  get: () => model.value.intl,
  set(isOn) {
    model.value = { ...model.value, intl: isOn }
  },
})

function setReleases(releases: Releases): void {
  model.value = { ...model.value, ...releases }
}
</script>

<template>
  <div class="card row server">
    <ReleasePicker :model-value="model" :server-name="name" @update:model-value="setReleases" />
    <label class="row label">
      <input v-model="intl" type="checkbox" :aria-label="`intl of ${name}`" />
      intl
    </label>
  </div>
</template>

<style scoped>
.server {
  padding: 0.4rem 0.6rem;
}
label {
  gap: 0.25rem;
}
</style>
