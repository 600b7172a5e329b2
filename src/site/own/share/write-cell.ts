/** Cells back to Markdown. A lesson's page has only their data. */
import { hex } from '../../../../core/hex.ts';
import { isSet } from '../../../notebook/drawings/pattern.ts';
import { COLUMNS } from '../../../notebook/drawings/teletext.ts';
import type { Cell, Control, FigureChoice, InputCell, ProgramCell } from '../../../notebook/notebook.ts';
import { fenced, yamlText } from '../document/fences.ts';

const SAME_IN_TELETEXT = /[A-Za-z\d .,!?]/;
const FILE_LINE = /.{1,120}/g;
const INPUT_FENCES: Readonly<Record<Control['type'], string>> = {
  slider: 'schuif',
  bits: 'bits',
  choice: 'keuze',
  text: 'invoer',
  pattern: 'patroon',
  teletext: 'teletekst',
};

/** A setting has no way to escape a double quote, but needs none while it has no spaces. */
function setting(key: string, value: string): string {
  if (value === '') return '';
  return /^[^\s"]\S*$/.test(value) ? `${key}=${value}` : `${key}="${value.replaceAll('"', "'")}"`;
}

export function figuresSetting(figures: readonly FigureChoice[]): string {
  const written = figures.map(({ name, args }) => (args.length > 0 ? `${name}(${args.join(' ')})` : name));
  return `toon="${written.join(' ')}"`;
}

export function fileFence({ name, base64 }: NonNullable<ProgramCell['file']>, words: string[]): string {
  const info = ['bestand', ...words, setting('naam', name.replace(/[“”„]/g, "'"))].filter(Boolean).join(' ');
  return fenced({ info, body: (base64.match(FILE_LINE) ?? []).join('\n') });
}

/** The name of a cell that was given none is no name in Markdown. */
export const isNamed = ({ name }: Cell): boolean => !name.startsWith('cel-');

/** `model` is the machine of the notebook that the cell goes into. */
export function programMarkdown(cell: ProgramCell, model: string): string {
  const { machine, checked } = cell;
  const flags = {
    wacht: cell.waits && !cell.isPart,
    onderdeel: cell.isPart,
    blijft: cell.staysAwake,
    interrupts: cell.interrupts,
    eindeloos: checked.endless,
    fout: checked.fails,
  };
  const words = [
    isNamed(cell) ? cell.name : '',
    setting('machine', machine.model === model ? '' : machine.model),
    ...Object.entries(machine.options).map(([key, value]) => setting(key, String(value))),
    setting('na', cell.after ?? ''),
    setting('met', cell.uses.join(' ')),
    setting('cartridge', cell.cartridge.join(' ')),
    setting('tempo', cell.tempo === 'echt' ? '' : cell.tempo),
    setting('typ', cell.typed.replaceAll('\n', '\\n')),
    setting('proef', checked.typed.replaceAll('\n', '\\n')),
    ...Object.entries(flags).map(([flag, isSet]) => (isSet ? flag : '')),
    figuresSetting(cell.figures),
  ].filter(Boolean);
  if (cell.file) return fileFence(cell.file, words);
  return fenced({ info: [cell.language, ...words].join(' '), body: cell.source });
}

function controlLines(control: Control): string[] {
  switch (control.type) {
    case 'slider':
      return [
        `van: ${control.from}`,
        `tot: ${control.to}`,
        ...(control.step === 1 ? [] : [`stap: ${control.step}`]),
        ...(control.hex ? ['hex: ja'] : []),
      ];
    case 'bits':
      return [`aantal: ${control.count}`];
    case 'choice':
      return [
        'opties:',
        ...control.options.map(({ label, value }) => `  ${JSON.stringify(label)}: ${JSON.stringify(value)}`),
      ];
    case 'text':
      return [`lengte: ${control.length}`];
    case 'pattern':
      return [`maat: ${control.side}`];
    case 'teletext':
      return [`rijen: ${control.rows}`];
  }
}

function initialLines({ control, initial }: InputCell): string[] {
  if (typeof initial !== 'object') return [`begin: ${JSON.stringify(initial)}`];
  if (control.type === 'pattern') {
    const places = [...Array(control.side).keys()];
    const row = (y: number): string =>
      places.map((x) => (isSet(initial, control.side, x, y) ? '#' : '.')).join('');
    return ['begin: |', ...places.map((y) => `  ${row(y)}`)];
  }
  const written = initial.map((code) => {
    const character = String.fromCharCode(code);
    return SAME_IN_TELETEXT.test(character) ? character : `<${hex(code, 2)}>`;
  });
  const rows = Array.from({ length: written.length / COLUMNS }, (_, row) =>
    written.slice(row * COLUMNS, (row + 1) * COLUMNS),
  );
  // The margin is given, since a row may start with spaces.
  return ['begin: |2', ...rows.map((row) => `  ${row.join('')}`.trimEnd())];
}

export function inputBody(cell: InputCell): string {
  return [`label: ${yamlText(cell.label)}`, ...controlLines(cell.control), ...initialLines(cell)].join('\n');
}

export function inputMarkdown(cell: InputCell): string {
  return fenced({ info: `${INPUT_FENCES[cell.control.type]} ${cell.name}`, body: inputBody(cell) });
}
