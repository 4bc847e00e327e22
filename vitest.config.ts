import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'examples/**/*.vitest.js'],
    setupFiles: 'test/support/setup.ts',
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['{core,cli,electron,renderer}/**/*.ts'],
      reporter: ['text-summary', 'html', 'json'],
      reportsDirectory: '.cache/coverage',
    },
    // The locale data needs no transforming, and is 12 MB.
    server: { deps: { external: [/\/data\/(index|php|\d+\/\w+)\.js$/] } },
  },
})
