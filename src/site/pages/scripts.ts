import { Script } from 'node:vm';
import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import type { Notebook, Problem, ScriptCell } from '../../notebook/notebook.ts';

/** A teacher's `js` cells become modules beside their page, so that the page needs no `eval`. */

const scriptsIn = ({ cells }: Notebook): ScriptCell[] => cells.filter((cell) => cell.kind === 'script');
const functionOf = ({ source, reads }: ScriptCell): string =>
  `function ({ ${['d3', 'breedte', ...reads].join(', ')} }) { {\n${source}\n} }`;

export const scriptAddress = (page: string, index: number): string =>
  page.replace(/\.html$/, `.${index + 1}.js`);

/** In the order of the cells. */
export function scriptModules(notebook: Notebook): string[] {
  return scriptsIn(notebook).map((cell) => `export default ${functionOf(cell)}\n`);
}

/** Only here does a `js` cell get the module that makes it run. */
export function withScriptModules(notebook: Notebook, page: string): Notebook {
  const scripts = scriptsIn(notebook);
  const fileName = page.slice(page.lastIndexOf('/') + 1);
  const cells = notebook.cells.map((cell) =>
    cell.kind === 'script' ? { ...cell, module: scriptAddress(fileName, scripts.indexOf(cell)) } : cell,
  );
  return { ...notebook, cells };
}

/** The code is parsed, not run. */
export function scriptProblems(notebook: Notebook): Problem[] {
  return scriptsIn(notebook).flatMap((cell) => {
    try {
      new Script(`'use strict'; (${functionOf(cell)})`, { filename: 'cell' });
      return [];
    } catch (error) {
      const { stack = '', message } = error as Error;
      const line = Number(/^cell:(\d+)/.exec(stack)?.[1] ?? 1);
      return [{ line: cell.line + line - 1, message: MESSAGES.badScript(message) }];
    }
  });
}
