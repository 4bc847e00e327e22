<script setup lang="ts">
import { computed, useId } from 'vue'
import { ICU_RELEASES, majorOf, PHP_VERSIONS, PRESETS } from '../../core/entries/config.ts'
import type { IcuRelease, PhpVersion } from '../../core/index.ts'

export interface Releases {
  php: PhpVersion
  icu: IcuRelease
}

/** `of` tells one picker from another, for those who cannot see where it stands. */
defineProps<{ of?: string }>()
const model = defineModel<Releases>({ required: true })
const id = useId()

const icu = computed({
  get: () => majorOf(model.value.icu),
  set: (release) => (model.value = { ...model.value, icu: release }),
})
const php = computed({ get: () => model.value.php, set: (version) => (model.value = { ...model.value, php: version }) })
const preset = computed({
  get: () =>
    Object.keys(PRESETS).find((name) => PRESETS[name]!.php === php.value && PRESETS[name]!.icu === icu.value) ?? '',
  set: (name) => (model.value = { php: PRESETS[name]!.php, icu: PRESETS[name]!.icu }),
})
const releases = computed(() => [...new Set([...ICU_RELEASES, icu.value])].sort((a, b) => a - b))
</script>

<template>
  <div class="row picker">
    <select v-model="preset" class="control" :aria-label="of ? `Preset of ${of}` : 'Server preset'">
      <option v-if="!preset" value="">Other system</option>
      <option v-for="({ title }, name) in PRESETS" :key="name" :value="name">{{ title }}</option>
    </select>
    <label :for="`${id}php`" class="label">PHP</label>
    <select :id="`${id}php`" v-model="php" class="control" :aria-label="of && `PHP of ${of}`">
      <option v-for="version in PHP_VERSIONS" :key="version">{{ version }}</option>
    </select>
    <label :for="`${id}icu`" class="label">ICU</label>
    <select :id="`${id}icu`" v-model="icu" class="control" :aria-label="of && `ICU of ${of}`">
      <option v-for="release in releases" :key="release" :value="release">{{ release }}</option>
    </select>
  </div>
</template>

<style scoped>
.picker,
select {
  flex: none;
}
.picker {
  gap: 0.35rem;
}
</style>
