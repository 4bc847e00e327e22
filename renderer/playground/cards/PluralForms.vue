<script setup lang="ts">
/** What a message prints for a number of each plural form, and which of its branches that number takes. */
import type { MessageDetails } from '../../../core/entries/cases.ts'
import { useSession } from '../../services/session.ts'
import ReplyText from '../../widgets/ReplyText.vue'

defineProps<{ table: MessageDetails['tables'][number] }>()
const session = useSession()
</script>

<template>
  <section class="card flush">
    <table :aria-label="`Forms of ${table.name}`">
      <thead>
        <tr>
          <th class="label">{{ table.name }}</th>
          <th class="label">Form</th>
          <th class="label">Branch</th>
          <th class="label">Prints</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ value, form, branch, reply, isTaken } in table.rows" :key="value" :aria-current="isTaken">
          <td>
            <button
              class="button small quiet mono"
              title="Pass this number"
              @click="session.setParam(table.name, String(value))"
            >
              {{ value }}
            </button>
          </td>
          <td class="soft">{{ form }}</td>
          <td>
            <code class="field-year">{{ branch }}</code>
          </td>
          <td class="text"><ReplyText :reply="reply" :locale="session.server.locale" /></td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
}
th,
td {
  padding: 0.15rem 0.6rem;
  text-align: start;
}
th {
  padding-top: 0.5rem;
}
th:first-child {
  padding-inline-start: 1.1rem;
}
td {
  border-top: 1px solid var(--line);
}
tr[aria-current='true'] {
  background: var(--accent-wash);
}
.text {
  width: 100%;
  font-size: 1.1rem;
}
</style>
