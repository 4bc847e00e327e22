<script setup lang="ts">
/** The fields that only a message has: one for each param, and one for the untranslated message. */
import { computed } from 'vue'
import { pasteColumn } from '../playground/values/paste/event.ts'
import { useSession } from '../services/session.ts'
import { valueOf } from '../widgets/events.ts'
import { paramTexts } from './message-params.ts'

const session = useSession()
const params = computed(() => [...paramTexts(session.draft)])
</script>

<template>
  <div class="row wrap fields">
    <div v-if="params.length > 0" class="row wrap params" role="group" aria-label="Params">
      <span class="label" title="A number is passed as one. Put it in double quotes to pass text.">Params</span>
      <label v-for="[name, text] in params" :key="name" class="row param">
        <code class="field-day">{{ name }}</code>
        <input
          class="control mono"
          :value="text"
          placeholder="not passed"
          spellcheck="false"
          autocomplete="off"
          @input="session.setParam(name, valueOf($event))"
          @paste="pasteColumn($event, name)"
        />
      </label>
    </div>
    <label class="row source">
      <span class="label">Source</span>
      <input
        v-model="session.draft.source"
        class="control mono"
        placeholder="The untranslated message, if any"
        spellcheck="false"
        autocomplete="off"
      />
    </label>
  </div>
</template>

<style scoped>
.fields {
  flex: 1 1 100%;
  margin-top: 0.2rem;
}
.params {
  max-height: 5.6rem;
  padding: 3px;
  overflow-y: auto;
}
.param,
.source {
  gap: 0.35rem;
}
.param input {
  width: 8rem;
}
.source {
  flex: 1 1 18rem;
}
.source input {
  flex: 1;
}
</style>
