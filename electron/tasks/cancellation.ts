/** The error that unwinds a task when the user cancels it. */
import { messageOf } from '../../core/entries/basics.ts'
import { FormatlabError } from '../../core/index.ts'

const MESSAGE = 'It was cancelled'

/** A load passes a `FormatlabError` on unchanged once it has rolled back. If it cannot, it adds what the tables hold. */
export const cancellation = (): FormatlabError => new FormatlabError('fixture-failed', MESSAGE)

/** Whether the error is a cancellation to which nothing has been added. */
export const isCancellation = (error: unknown): boolean => messageOf(error) === MESSAGE
