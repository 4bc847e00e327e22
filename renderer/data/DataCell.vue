<script setup lang="ts">
/** A cell exists only while it is in view, so only those in view are formatted. */
import { attempt } from '../../core/entries/basics.ts'
import { typedArgument } from '../../core/entries/cases.ts'
import { findFormat } from '../../core/entries/tables.ts'
import type { Value } from '../../core/index.ts'
import { background } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import ReplyText from '../widgets/ReplyText.vue'

const props = defineProps<{ value: Value; format: { name: string; argument: string } }>()
const session = useSession()

const reply = live(
  () => {
    const { name, argument } = props.format
    const parameter = findFormat(session.server.profile, name)?.parameters[0]
    const args = argument && parameter ? [attempt(() => typedArgument(argument, parameter)) ?? argument] : []
    return name === 'raw' ? undefined : { op: 'format' as const, config: session.config, value: props.value, format: [name, ...args] as const }
  },
  (question) => background().evaluate(question, { advice: false }),
)
</script>

<template>
  <span class="grow clip" role="cell" :title="format.name === 'raw' ? undefined : reply?.error?.message">
    <ReplyText v-if="format.name !== 'raw'" :reply="reply" :locale="session.outputLocale()" />
    <i v-else-if="value === null" class="soft">null</i>
    <bdi v-else>{{ value }}</bdi>
  </span>
</template>
