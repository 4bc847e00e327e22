<script setup lang="ts">
/**
 * A field that takes any text, and suggests options by value or description. A listed value applies as soon as it is
 * typed.
 */
import { computed, ref, useId, useTemplateRef, watchPostEffect } from 'vue'
import { looksLikeValue, searchOptions, type ComboOption } from './combo-options.ts'
import { valueOf } from './events.ts'

const props = defineProps<{ label: string; options: ComboOption[] }>()
const model = defineModel<string>({ required: true })
const id = useId()
const input = useTemplateRef('input')
/** The text in the field while the user is typing. At other times the field shows the model. */
const typed = ref<string>()
const isOpen = ref(false)
/** The index among `matches` of the highlighted option, if there is one. */
const activeIndex = ref<number>()

const matches = computed(() => searchOptions(props.options, typed.value ?? ''))
const showsList = computed(() => isOpen.value && matches.value.length > 0)
const activeOption = computed(() => {
  if (!showsList.value || activeIndex.value === undefined) return undefined
  return matches.value[activeIndex.value]
})
const activeId = computed(() => activeOption.value && `${id}-${activeIndex.value}`)

function onInput(event: Event): void {
  const text = valueOf(event)
  const isListed = props.options.some(({ value }) => value === text)
  typed.value = text
  isOpen.value = true
  // A search highlights its best match, which Enter then takes.
  activeIndex.value = isListed || looksLikeValue(text) ? undefined : 0
  if (isListed) model.value = text
}

function close(): void {
  typed.value = undefined
  isOpen.value = false
  activeIndex.value = undefined
}

function choose(value: string | undefined): void {
  if (value !== undefined) model.value = value.trim()
  close()
}

/** Takes the highlighted option, or else the text as it was typed. */
function accept(): void {
  choose(activeOption.value?.value ?? typed.value)
}

/** Leaving the field accepts what was typed, but not an option that was only browsed to. */
function onBlur(): void {
  if (typed.value === undefined) close()
  else accept()
}

/** Opens the list and moves the highlight. Until something is typed, it starts from the current value. */
function moveHighlight(step: number): void {
  const start = typed.value === undefined ? matches.value.findIndex(({ value }) => value === model.value) : -1
  const wanted = (activeIndex.value ?? start) + step
  activeIndex.value = Math.max(0, Math.min(matches.value.length - 1, wanted))
  isOpen.value = true
}

watchPostEffect(() => {
  if (activeId.value) document.getElementById(activeId.value)?.scrollIntoView({ block: 'nearest' })
})
</script>

<template>
  <div class="row combo">
    <label :for="id" class="label">{{ label }}</label>
    <input
      :id="id"
      ref="input"
      class="control grow"
      role="combobox"
      aria-autocomplete="list"
      autocomplete="off"
      spellcheck="false"
      :value="typed ?? model"
      :aria-expanded="showsList"
      :aria-controls="showsList ? `${id}-list` : undefined"
      :aria-activedescendant="activeId"
      @input="onInput"
      @focus="input?.select()"
      @click="moveHighlight(0)"
      @blur="onBlur"
      @keydown.down.prevent="moveHighlight(1)"
      @keydown.up.prevent="moveHighlight(-1)"
      @keydown.enter="accept"
      @keydown.esc="close"
    />
    <ul
      v-if="showsList"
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
        :aria-selected="index === activeIndex"
        @click="choose(value)"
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
