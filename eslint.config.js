import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Inside `core`, a folder may use only those before it. */
const LAYERS =
  'support patterns locales numbers dates convert files config formatter cases ops advice inspect sharing project fixtures'.split(
    ' ',
  )
const WITH_NODE = ['core/files/{disk,save}.ts', 'core/project/disk/**', 'core/project/index.ts', 'core/fixtures/**']

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })
const NO_NODE = { regex: '^(node:|electron$)', message: 'This code also runs in a browser.' }
const ENTRIES = { regex: '/core/(?!(fixtures/)?(index|workbench|node)\\.ts$)', message: 'Use an entry of core.' }

const layers = LAYERS.flatMap((layer, index) => {
  const later = [...LAYERS.slice(index + 1), 'cli', 'electron', 'renderer', 'build'].join('|')
  const oneWay = { regex: `^(\\.\\./)+((${later})/|(index|workbench|node)\\.ts$)`, message: 'Imports point one way.' }
  const withNode = WITH_NODE.filter((files) => files.startsWith(`core/${layer}/`))
  return [forbid([`core/${layer}/**`], oneWay, NO_NODE), ...withNode.map((files) => forbid([files], oneWay))]
})

export default defineConfig(
  { ignores: ['data', 'dist', 'release', '.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: globals.node, parserOptions: { parser: ts.parser } },
    rules: {
      eqeqeq: 'error',
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{core,cli,electron,renderer,build}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  { files: ['renderer/**'], languageOptions: { globals: globals.browser } },
  layers,
  forbid(['cli/**'], ENTRIES, { regex: '/renderer/' }),
  forbid(['electron/**'], ENTRIES, { regex: '/(renderer|cli)/' }),
  forbid(['renderer/**'], ENTRIES, NO_NODE, {
    regex: '/core/(node\\.ts$|fixtures/)|/cli/|/electron/(?!(contract|commands)\\.ts$)',
  }),
)
