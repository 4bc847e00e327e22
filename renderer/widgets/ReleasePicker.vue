<script setup lang="ts">
/** Picks a server's PHP version and ICU release, one by one or both at once from a preset. */
import { computed, useId } from 'vue'
import { ICU_RELEASES, PHP_VERSIONS, PRESETS } from '../../core/entries/config.ts'
import { presetOf, releasesOfPreset, type Releases } from './server-choice.ts'

/** The suffix that marks an ICU with data for English only, as in `74 en`. */
const ENGLISH_ONLY = ' en'

defineProps<{
  /** Where there are several pickers, this tells them apart for a screen reader: "PHP of the first server". */
  serverName?: string
}>()
const model = defineModel<Releases>({ required: true })
const id = useId()

const php = computed({
  get: () => model.value.php,
  set(version) {
    model.value = { ...model.value, php: version }
  },
})

const icu = computed({
  get: () => model.value.icu + (model.value.icuData === 'en' ? ENGLISH_ONLY : ''),
  set(choice) {
    model.value = { ...model.value, icu: parseInt(choice), icuData: choice.endsWith(ENGLISH_ONLY) ? 'en' : 'full' }
  },
})

const presetName = computed({
  get: () => presetOf(model.value) ?? '',
  set(name) {
    model.value = releasesOfPreset(name)
  },
})

/** A version with a patch number is listed after its branch. */
const versions = computed(() => [...new Set([...PHP_VERSIONS, model.value.php])].sort())
/** A config may name a release that has no data of its own, which is then listed too. */
const releases = computed(() => [...new Set([...ICU_RELEASES, model.value.icu])].sort((a, b) => a - b))
</script>

<template>
  <div class="row picker">
    <select v-model="presetName" class="control" :aria-label="serverName ? `Preset of ${serverName}` : 'Server preset'">
      <option v-if="!presetName" value="">Other system</option>
      <option v-for="({ title }, name) in PRESETS" :key="name" :value="name">{{ title }}</option>
    </select>
    <label :for="`${id}php`" class="label">PHP</label>
    <select :id="`${id}php`" v-model="php" class="control" :aria-label="serverName && `PHP of ${serverName}`">
      <option v-for="version in versions" :key="version">{{ version }}</option>
    </select>
    <label :for="`${id}icu`" class="label">ICU</label>
    <select :id="`${id}icu`" v-model="icu" class="control" :aria-label="serverName && `ICU of ${serverName}`">
      <option v-for="release in releases" :key="release">{{ release }}</option>
      <optgroup label="English only">
        <option v-for="release in releases" :key="release">{{ release + ENGLISH_ONLY }}</option>
      </optgroup>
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
/* A list would otherwise be as wide as its longest entry, and the bar has no room to spare. */
select {
  field-sizing: content;
  padding-inline: 0.4rem;
}
</style>
