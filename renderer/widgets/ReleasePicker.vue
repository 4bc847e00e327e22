<script setup lang="ts">
/** Picks a server's PHP version and ICU release, one by one or both at once from a preset. */
import { computed, useId } from 'vue'
import { ICU_RELEASES, majorOf, PHP_VERSIONS, PRESETS } from '../../core/entries/config.ts'
import type { IcuRelease, PhpVersion } from '../../core/index.ts'

export interface Releases {
  php: PhpVersion
  icu: IcuRelease
}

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
  get: () => majorOf(model.value.icu),
  set(release) {
    model.value = { ...model.value, icu: release }
  },
})

/** The name of the preset that has this PHP and this ICU. It is empty if there is none. */
const presetName = computed({
  get() {
    const matches = (name: string): boolean => PRESETS[name]!.php === php.value && PRESETS[name]!.icu === icu.value
    return Object.keys(PRESETS).find(matches) ?? ''
  },
  set(name) {
    const preset = PRESETS[name]!
    model.value = { php: preset.php, icu: preset.icu }
  },
})

/** A config may name a release that has no data of its own, which is then listed too. */
const releases = computed(() => [...new Set([...ICU_RELEASES, icu.value])].sort((a, b) => a - b))
</script>

<template>
  <div class="row picker">
    <select v-model="presetName" class="control" :aria-label="serverName ? `Preset of ${serverName}` : 'Server preset'">
      <option v-if="!presetName" value="">Other system</option>
      <option v-for="({ title }, name) in PRESETS" :key="name" :value="name">{{ title }}</option>
    </select>
    <label :for="`${id}php`" class="label">PHP</label>
    <select :id="`${id}php`" v-model="php" class="control" :aria-label="serverName && `PHP of ${serverName}`">
      <option v-for="version in PHP_VERSIONS" :key="version">{{ version }}</option>
    </select>
    <label :for="`${id}icu`" class="label">ICU</label>
    <select :id="`${id}icu`" v-model="icu" class="control" :aria-label="serverName && `ICU of ${serverName}`">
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
