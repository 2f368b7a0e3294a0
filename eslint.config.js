import { builtinModules } from 'node:module';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src-solver from the bottom up. Each imports only from those before it. */
const LAYERS = [
  'base',
  'formula',
  'systems',
  'schemes',
  'kernel',
  'case',
  'readers',
  'run',
  'verification',
  'workers',
  'study',
  'plots',
  'figure',
  'service',
  'library',
];

const node = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'Only src-main has Node.',
};
const electron = { regex: '^electron($|/)', message: 'Only src-main has Electron.' };
const ui = { regex: '^(vue|pinia)($|/)', message: 'Only src-renderer has Vue.' };
const tree = (name) => ({ regex: `(^|/)${name}/`, message: 'Imports point to src-solver only.' });
const forbid = (folder, ...patterns) => ({
  files: [`${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const outsideSolver = [node, electron, ui, tree('src-main'), tree('src-renderer')];
const allowOnlyBelow = (layer, index) =>
  forbid(`src-solver/${layer}`, ...outsideSolver, {
    regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})($|/)`,
    message: `${layer} may import only from ${LAYERS.slice(0, index).join(', ') || 'itself'}.`,
  });

export default defineConfig(
  { ignores: ['out', 'dist', '.cache'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', 'vue/no-v-html': 'error' } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  { files: ['src-renderer/**', 'test/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['*.js', 'build/**', 'test/**', 'examples/**'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['src-*/**/*.{ts,vue}', 'build/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // The type checker knows the names of the DOM's types; this rule does not.
      'no-undef': 'off',
    },
  },
  forbid('src-solver', ...outsideSolver),
  LAYERS.slice(0, -1).map(allowOnlyBelow),
  forbid('src-main', ui, tree('src-renderer')),
  forbid('src-renderer', node, electron, tree('src-main')),
);
