/** The compiled data, by `release/language`. Each import is written out, so that a bundler makes it a lazy chunk. */
export const chunks: Record<string, (() => Promise<{ default: unknown }>) | undefined>
