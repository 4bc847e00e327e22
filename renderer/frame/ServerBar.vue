<script setup lang="ts">
import { SwitchRoot, SwitchThumb } from 'reka-ui'
import { computed } from 'vue'
import type { Profile } from '../../core/entries/config.ts'
import { TZDATA_RELEASE } from '../../core/entries/releases.ts'
import { loadPhpZones, namedLocales } from '../../core/entries/tables.ts'
import { live } from '../engine/live.ts'
import { afterPaint } from '../engine/paint.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import ComboBox from '../widgets/ComboBox.vue'
import ReleasePicker from '../widgets/ReleasePicker.vue'
import { chosenServerOf, propertiesOfReleases } from '../widgets/server-choice.ts'

const session = useSession()
const setProperties = useNotices().guarded(session.setProperties)
const profile = computed({ get: (): Profile => session.server.profile, set: session.setProfile })
const locales = live(
  () => session.server.icu,
  async (release) => {
    // Naming 800 locales can wait until the first result is on the screen.
    await afterPaint()
    const named = await namedLocales(release)
    return named.map(({ locale, name }) => ({ value: locale, about: name }))
  },
)
// The list depends on nothing, so its source is a constant.
const zones = live(
  () => 'all',
  async () => (await loadPhpZones()).identifiers.map((value) => ({ value, about: '' })),
)
const zoneRules = computed(() => {
  const { intl, icuZones } = session.server
  if (!intl) return `PHP’s zone rules are those of tzdata ${TZDATA_RELEASE}.`
  if (icuZones === 'system') return `PHP’s and ICU’s zone rules are those of tzdata ${TZDATA_RELEASE}.`
  return `PHP’s zone rules are those of tzdata ${TZDATA_RELEASE}. ICU has those that it was released with.`
})
</script>

<template>
  <section class="row bar" aria-label="Server">
    <select v-model="profile" class="control" aria-label="Profile">
      <option value="yii2">Yii 2.0</option>
      <option value="classic">Classic (2014)</option>
    </select>
    <ComboBox
      label="Locale"
      class="locale"
      :model-value="session.server.locale"
      :options="locales ?? []"
      @update:model-value="setProperties({ locale: $event || undefined })"
    />
    <ComboBox
      label="Time zone"
      class="zone"
      :title="zoneRules"
      :model-value="session.server.timeZone"
      :options="zones ?? []"
      @update:model-value="setProperties({ timeZone: $event || undefined })"
    />
    <span class="soft fixed tzdata" :title="zoneRules">tzdata {{ TZDATA_RELEASE }}</span>
    <div class="row fixed">
      <label for="intl" class="label">intl</label>
      <SwitchRoot
        id="intl"
        class="switch"
        :model-value="session.server.intl"
        @update:model-value="setProperties({ intl: $event ? undefined : false })"
      >
        <SwitchThumb class="thumb" />
      </SwitchRoot>
    </div>
    <ReleasePicker
      :model-value="chosenServerOf(session.config)"
      @update:model-value="setProperties(propertiesOfReleases($event))"
    />
  </section>
</template>

<style scoped>
.bar {
  gap: clamp(0.4rem, 0.8vw, 0.9rem);
}
.fixed,
select {
  flex: none;
}
.locale {
  width: 15rem;
}
.zone {
  width: 19rem;
}
/* A narrow bar has no room for this, and gives the release only in the time zone's tooltip. */
@media (width < 1200px) {
  .tzdata {
    display: none;
  }
}
.switch {
  width: 2.6rem;
  height: 1.5rem;
  padding: 2px;
  border: 0;
  border-radius: 1rem;
  background: var(--edge);
  cursor: pointer;
}
.switch[aria-checked='true'] {
  background: var(--accent);
}
.thumb {
  display: block;
  height: 100%;
  aspect-ratio: 1;
  border-radius: 50%;
  background: var(--card);
}
.switch[aria-checked='true'] .thumb {
  margin-inline-start: auto;
}
</style>
