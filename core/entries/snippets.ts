/** This entry draws on `project/snippet`: reading pasted code. It brings the scan's readers, so load it when needed. */
export { readSnippet, type Snippet, type SnippetPattern } from '../project/snippet/snippet.ts'
