/** This entry draws on `inspect`. It stands alone so that the page can load it when it is first needed. */
export { awkwardValues } from '../inspect/awkward/values.ts'
