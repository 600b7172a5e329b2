import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const MACHINES = ['z80', 'p2000t', 'spectrum', 'msx'];

/** Imports point one way: each room lists the rooms that it may not import from. */
function forbid(files, rooms, extraPatterns = []) {
  const patterns = [
    { regex: `(^|/)(${rooms.join('|')})/`, message: 'Imports point one way: see docs/architecture.md.' },
    ...extraPatterns,
  ];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const noPackages = { regex: '^[^.]', message: 'The core has no dependencies and needs no host.' };
const noOtherMachine = (model) => ({
  regex: `^(\\.\\./)+(${MACHINES.filter((other) => other !== model && other !== 'z80').join('|')})/`,
  message: 'A machine knows no other machine.',
});
const noNamedMachine = {
  regex: `core/(index|machines/(${MACHINES.join('|')})/)`,
  message: 'Read the description of the machine; only src/machines/ names one.',
};

export default defineConfig(
  { ignores: ['dist', 'core/z80/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['{core,src,scripts,bench}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-nested-ternary': 'error',
      eqeqeq: 'error',
    },
  },
  forbid(['core/**'], ['src'], [noPackages]),
  forbid(['core/z80/**'], ['src', 'machines', 'basic', 'debug'], [noPackages]),
  forbid(['core/chips/**'], ['src', 'machines', 'basic', 'debug', 'z80'], [noPackages]),
  forbid(['core/basic/**'], ['src', 'machines', 'debug'], [noPackages]),
  ...MACHINES.map((model) =>
    forbid([`core/machines/${model}/**`], ['src', 'debug'], [noPackages, noOtherMachine(model)]),
  ),
  forbid(['src/{figures,cells,notebook}/**'], ['cli'], [noNamedMachine]),
  { files: ['core/**'], rules: { 'no-restricted-globals': ['error', 'Date'] } },
);
