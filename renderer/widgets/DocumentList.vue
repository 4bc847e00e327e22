<script setup lang="ts" generic="T extends { id: string; name: string }">
/** Saved configs or suites. The chosen one can be renamed, duplicated and deleted. */
import { nextTick, ref } from 'vue'

const props = defineProps<{ documents: T[]; problems: string[]; current?: T; label: string }>()
const emit = defineEmits<{
  open: [document: T]
  rename: [document: T, name: string]
  duplicate: [document: T]
  remove: [document: T]
}>()
/** The text of the field for renaming. It is `undefined` while that field is closed. */
const newName = ref<string>()

async function startRenaming(): Promise<void> {
  newName.value = props.current!.name
  await nextTick()
  document.querySelector<HTMLInputElement>('#new-name')?.select()
}

function finishRenaming(): void {
  const name = newName.value?.trim()
  newName.value = undefined
  if (name && name !== props.current!.name) emit('rename', props.current!, name)
}
</script>

<template>
  <div class="stack scroll grow">
    <ul :aria-label="label">
      <li v-for="item in documents" :key="item.id">
        <input
          v-if="newName !== undefined && item.id === current?.id"
          id="new-name"
          v-model="newName"
          class="control"
          aria-label="New name"
          maxlength="200"
          @keydown.enter="finishRenaming"
          @keydown.esc="newName = undefined"
          @blur="finishRenaming"
        />
        <button v-else class="pick clip" :aria-current="item.id === current?.id" @click="emit('open', item)">
          {{ item.name }}
        </button>
        <div v-if="item.id === current?.id" class="row wrap actions">
          <button class="button small quiet" @click="startRenaming">Rename</button>
          <button class="button small quiet" @click="emit('duplicate', item)">Duplicate</button>
          <button class="button small quiet" @click="emit('remove', item)">Delete</button>
        </div>
      </li>
    </ul>
    <p v-if="documents.length === 0" class="soft">Nothing saved yet.</p>
    <p v-for="problem in problems" :key="problem" class="error">{{ problem }}</p>
  </div>
</template>

<style scoped>
ul {
  padding: 3px;
}
input {
  width: 100%;
}
.actions {
  gap: 0;
}
.actions .button {
  padding: 0 0.35rem;
}
</style>
