import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import imports from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Inside `core`, a folder may use only those before it. */
const LAYERS =
  'support releases patterns locales numbers dates messages convert files config formatter infer cases parts ops advice evaluate.ts inspect sharing project fixtures'.split(
    ' ',
  )
const WITH_NODE = [
  'core/files/{disk,save}.ts',
  'core/project/*/disk/**',
  'core/project/files/disk-files.ts',
  'core/project/compare/compare.ts',
  'core/project/index.ts',
  'core/fixtures/**',
]

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })
const NO_NODE = { regex: '^(node:|electron$)', message: 'This code also runs in a browser.' }
const ENTRIES = { regex: '/core/(?!index\\.ts$|entries/)', message: 'Use an entry of core.' }

/** A line does one thing. These are the ways of packing several into one that a rule can see. */
const PLAIN_LINES = {
  curly: ['error', 'multi-line'],
  'no-nested-ternary': 'error',
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-restricted-syntax': [
    'error',
    {
      selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
      message: 'Declare each variable on a line of its own.',
    },
    {
      selector: 'AssignmentExpression:not(ExpressionStatement > *, ForStatement > .init, ForStatement > .update)',
      message: 'Make the assignment a statement of its own.',
    },
  ],
}

const layers = LAYERS.flatMap((layer, index) => {
  const files = layer.endsWith('.ts') ? `core/${layer}` : `core/${layer}/**`
  const withNode = WITH_NODE.filter((some) => some.startsWith(`core/${layer}/`))
  const from = [...LAYERS.slice(index + 1), 'entries', 'index.ts'].map((later) => `core/${later}`)
  const zones = [
    {
      target: `core/${layer}`,
      from: [...from, 'cli', 'electron', 'renderer', 'build'],
      message: 'Imports point one way.',
    },
  ]
  return [
    { files: [files], rules: { 'import-x/no-restricted-paths': ['error', { zones }] } },
    { ...forbid([files], NO_NODE), ignores: withNode },
  ]
})

export default defineConfig(
  { ignores: ['data', 'dist', 'release', '.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: globals.node, parserOptions: { parser: ts.parser } },
    plugins: { 'import-x': imports },
    settings: {
      'import-x/extensions': ['.ts', '.vue'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'], 'vue-eslint-parser': ['.vue'] },
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      ...PLAIN_LINES,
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
    regex: '/core/entries/(node|fixtures)\\.ts$|/cli/|/electron/(?!(contract|commands)\\.ts$)',
  }),
)
