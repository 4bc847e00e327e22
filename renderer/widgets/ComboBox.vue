<script setup lang="ts">
/** Takes any text, and suggests options by value or description. A listed value applies as soon as it is typed. */
import { computed, ref, useId, watchPostEffect } from 'vue'

const props = defineProps<{ label: string; options: { value: string; about: string }[] }>()
const model = defineModel<string>({ required: true })
const id = useId()
/** `undefined` until something is typed. */
const typed = ref<string>()
const isOpen = ref(false)
const active = ref(-1)

const fold = (text: string): string => text.toLowerCase().replace(/[-_]/g, ' ')
const indexOf = (text: string): number => props.options.findIndex(({ value }) => value === text)
const matches = computed(() => {
  const wanted = fold(typed.value ?? '').trim()
  const found = props.options.filter(({ value, about }) =>
    wanted.split(' ').every((word) => fold(`${value} ${about}`).includes(word)),
  )
  const rank = ({ value, about }: (typeof found)[number]): number =>
    fold(value).startsWith(wanted) ? 0 : fold(about).startsWith(wanted) ? 1 : 2
  return found.sort((a, b) => rank(a) - rank(b))
})
const isListed = computed(() => isOpen.value && matches.value.length > 0)

function type(event: Event): void {
  const text = (typed.value = (event.target as HTMLInputElement).value)
  isOpen.value = true
  // Something like a tag or an abbreviation stands as it is typed; a name picks its best match.
  active.value = /^[a-z]{2,3}([-_@.].*)?$|^[A-Z]{2}|^$/.test(text) || indexOf(text) >= 0 ? -1 : 0
  if (indexOf(text) >= 0) model.value = text
}

function finish(value = typed.value): void {
  if (value !== undefined) model.value = value.trim()
  ;[typed.value, isOpen.value, active.value] = [undefined, false, -1]
}

const accept = (): void => finish(isListed.value ? matches.value[active.value]?.value : undefined)

function move(step: number): void {
  const from = active.value < 0 && typed.value === undefined ? indexOf(model.value) : active.value
  active.value = Math.max(0, Math.min(matches.value.length - 1, from + step))
  isOpen.value = true
}

watchPostEffect(
  () => isListed.value && document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' }),
)
</script>

<template>
  <div class="row combo">
    <label :for="id" class="label">{{ label }}</label>
    <input
      :id="id"
      class="control grow"
      role="combobox"
      aria-autocomplete="list"
      autocomplete="off"
      spellcheck="false"
      :value="typed ?? model"
      :aria-expanded="isListed"
      :aria-controls="isListed ? `${id}-list` : undefined"
      :aria-activedescendant="isListed && active >= 0 ? `${id}-${active}` : undefined"
      @input="type"
      @focus="($event.target as HTMLInputElement).select()"
      @click="move(0)"
      @blur="typed === undefined ? finish() : accept()"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.enter="accept"
      @keydown.esc="finish(model)"
    />
    <ul
      v-if="isListed"
      :id="`${id}-list`"
      class="card"
      role="listbox"
      aria-label="Suggestions"
      tabindex="-1"
      @mousedown.prevent
    >
      <li
        v-for="({ value, about }, index) in matches"
        :id="`${id}-${index}`"
        :key="value"
        class="pick clip"
        role="option"
        :aria-selected="index === active"
        @click="finish(value)"
      >
        {{ value }} <span class="soft">{{ about }}</span>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.combo {
  position: relative;
}
label {
  flex: none;
}
ul {
  position: absolute;
  z-index: 40;
  top: 100%;
  right: 0;
  width: 21rem;
  max-height: 22rem;
  margin-top: 4px;
  padding: 0.3rem;
  overflow: auto;
  box-shadow: 0 6px 24px #0003;
}
[aria-selected='true'] {
  background: var(--accent-wash);
}
</style>
