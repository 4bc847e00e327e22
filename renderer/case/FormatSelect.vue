<script setup lang="ts">
/** The list under Format: PHP's own functions, then the formats and validators of the chosen Yii profile. */
import { computed } from 'vue'
import { FORMATS, type FormatRow } from '../../core/entries/tables.ts'
import { useSession } from '../services/session.ts'
import { valueOf } from '../widgets/events.ts'
import { PLAIN_KINDS, VALIDATOR_KINDS, validatorKindOf } from './kinds.ts'

interface Choice {
  kind: string
  title: string
}

const props = defineProps<{ kind: string }>()
defineEmits<{ choose: [kind: string] }>()
const session = useSession()

const choicesIn = (table: Record<string, { title: string }>): Choice[] =>
  Object.entries(table).map(([kind, { title }]) => ({ kind, title }))

function yiiFormatsFor(...sorts: FormatRow['takes'][]): Choice[] {
  const formats = FORMATS[session.server.profile].filter(({ takes }) => sorts.includes(takes))
  return formats.map(({ name }) => ({ kind: name, title: name }))
}

const groups = computed(() => {
  const byLabel: Record<string, Choice[]> = {
    'Plain PHP': choicesIn(PLAIN_KINDS),
    'Yii: messages': [{ kind: 'message', title: 'Yii::t() message' }],
    'Yii: dates': yiiFormatsFor('date', 'duration'),
    'Yii: numbers': yiiFormatsFor('number'),
    'Yii: text': yiiFormatsFor('text', 'boolean'),
  }
  // The classic profile has no validators, but a validator that is already chosen must stay in the list.
  if (session.server.profile === 'yii2' || validatorKindOf(props.kind)) {
    byLabel['Yii: forms'] = choicesIn(VALIDATOR_KINDS)
  }
  return byLabel
})

/** A format of the other profile, or a misspelt name from a link, is in no group. */
const isListed = computed(() => {
  const choices = Object.values(groups.value).flat()
  return choices.some(({ kind }) => kind === props.kind)
})
</script>

<template>
  <select class="control" :value="kind" @change="$emit('choose', valueOf($event))">
    <option v-if="!isListed">{{ kind }}</option>
    <optgroup v-for="(choices, label) in groups" :key="label" :label="label">
      <option v-for="choice in choices" :key="choice.kind" :value="choice.kind">{{ choice.title }}</option>
    </optgroup>
  </select>
</template>
