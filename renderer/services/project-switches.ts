import { ref } from 'vue'

/** Counts how often another project has been opened. A store that holds something of the project watches it. */
export const projectSwitches = ref(0)
