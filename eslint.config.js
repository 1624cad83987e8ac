import { existsSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The folders and modules of src/, in the order that data flows. Each may import only from earlier rows.
const LAYERS = [
  ['collections', 'text'],
  ['patterns'],
  ['notation'],
  ['grammar'],
  ['lexer', 'compile-options'],
  ['recognizer'],
  ['forest'],
  ['evaluate'],
  ['stream', 'recovery'],
  ['api'],
  ['compile'],
  ['compose', 'steer', 'stored'],
  ['index'],
  ['analyze', 'diagram', 'typegen', 'node'],
  ['playground', 'unplugin'],
  ['cli'],
];
const NEED_NODE = ['node', 'unplugin', 'cli'];

const importFlow = LAYERS.flatMap((layer, row) =>
  layer.map((name) => {
    const notEarlier = LAYERS.slice(row)
      .flat()
      .filter((other) => other !== name);
    // A folder's own modules are imported by './', so only a top-level module reaches other layers that way.
    const isFolder = existsSync(new URL(`src/${name}/`, import.meta.url));
    const againstFlow = {
      regex: `^${isFolder ? '(\\.\\./)+' : '\\./'}(${notEarlier.join('|')})(/|\\.js$)`,
      message: 'This import runs against the flow: see LAYERS in eslint.config.js.',
    };
    const node = { regex: '^node:', message: 'The library also runs in browsers.' };
    const patterns = NEED_NODE.includes(name) ? [againstFlow] : [againstFlow, node];
    return {
      files: [isFolder ? `src/${name}/**/*.ts` : `src/${name}.ts`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

export default defineConfig(
  { ignores: ['dist', '**/*.generated.ts', 'test/typegen/fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'grammars/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true, allowConciseArrowFunctionExpressionsStartingWithVoid: true },
      ],
    },
  },
  importFlow,
  {
    files: ['grammars/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^node:|/src/', message: "A language uses only the public API, 'earleo'." }] },
      ],
    },
  },
);
