<script setup lang="ts">
/** A cell exists only while it is in view, so only the visible cells are formatted. */
import { attempt } from '../../core/entries/basics.ts'
import { typedArgument } from '../../core/entries/cases.ts'
import { findFormat } from '../../core/entries/tables.ts'
import type { Case, Value } from '../../core/index.ts'
import { background } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { useSession } from '../services/session.ts'
import ReplyText from '../widgets/ReplyText.vue'
import type { ColumnFormat } from './store.ts'

const { value, format } = defineProps<{ value: Value; format: ColumnFormat }>()
const session = useSession()

/** Text that does not suit the parameter is passed as it is, so that the cell shows the formatter's own error. */
function formatArguments(): unknown[] {
  const { name, argument } = format
  const parameter = findFormat(session.server.profile, name)?.parameters[0]
  if (!argument || !parameter) return []
  return [attempt(() => typedArgument(argument, parameter)) ?? argument]
}

function caseOfCell(): Case | undefined {
  if (format.name === 'raw') return undefined
  return { op: 'format', config: session.config, value, format: [format.name, ...formatArguments()] } as Case
}

const reply = live(caseOfCell, (cellCase) => background().evaluate(cellCase, { advice: false }))
</script>

<template>
  <span class="grow clip" role="cell" :title="format.name === 'raw' ? undefined : reply?.error?.message">
    <ReplyText v-if="format.name !== 'raw'" :reply="reply" :locale="session.outputLocale()" />
    <i v-else-if="value === null" class="soft">null</i>
    <bdi v-else>{{ value }}</bdi>
  </span>
</template>
