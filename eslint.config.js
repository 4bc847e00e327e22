import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Inside `core`, a folder may use only those before it. */
const LAYERS =
  'base patterns locales numbers dates convert files source config formatter cases advice replies disk fixtures'.split(
    ' ',
  )
const WITH_NODE = ['disk', 'fixtures']

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })
const NO_NODE = { regex: '^(node:|electron$)', message: 'This code also runs in a browser.' }
const ENTRIES = { regex: '/core/(?!(fixtures/)?(index|workbench)\\.ts$|disk/)', message: 'Use an entry of core.' }

const layers = LAYERS.map((layer, index) =>
  forbid(
    [`core/${layer}/**`],
    {
      regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), 'cli', 'electron', 'renderer', 'build'].join('|')})/|^(\\.\\./)+(index|workbench)\\.ts$`,
      message: 'Imports point one way.',
    },
    ...(WITH_NODE.includes(layer) ? [] : [NO_NODE]),
  ),
)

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
    regex: '/core/(disk|fixtures)/|/cli/|/electron/(?!(contract|commands)\\.ts$)',
  }),
)
