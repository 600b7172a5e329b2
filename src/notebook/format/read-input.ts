import { NOTEBOOK_MESSAGES as MESSAGES } from '../../dutch/notebook.ts';
import { patternFrom, readPattern } from '../drawings/pattern.ts';
import { blankPage, MOST_ROWS, readPage } from '../drawings/teletext.ts';
import type { InputCell } from '../notebook.ts';
import type { Settings } from './settings.ts';

type Input = Pick<InputCell, 'control' | 'initial'>;

const LARGEST = 1e9;

function slider(body: Settings): Input {
  const from = body.number('van', -LARGEST, LARGEST, 0);
  const to = body.number('tot', from, LARGEST);
  const step = body.number('stap', 0.001, LARGEST, 1);
  const control = { type: 'slider', from, to, step, hex: body.flag('hex') } as const;
  return { control, initial: body.number('begin', from, to, from) };
}

function bits(body: Settings): Input {
  const count = body.number('aantal', 1, 16, 8);
  return { control: { type: 'bits', count }, initial: body.number('begin', 0, 2 ** count - 1, 0) };
}

function choice(body: Settings): Input {
  const map = body.required('opties');
  const options = (map?.entries() ?? []).map((option) => ({ label: option.key, value: option.value() }));
  if (map?.isMap && options.length === 0) map.complain(MESSAGES.notAMap());
  const begin = body.optional('begin');
  const wanted = begin?.value() ?? options[0]?.value;
  const chosen = options.find(({ label, value }) => value === wanted || label === String(wanted));
  const labels = options.map(({ label }) => label);
  if (!chosen && options.length > 0) begin?.complain(MESSAGES.needsOneOf('begin', labels));
  return { control: { type: 'choice', options }, initial: chosen?.value ?? 0 };
}

function text(body: Settings): Input {
  return {
    control: { type: 'text', length: body.number('lengte', 1, 255, 40) },
    initial: body.text('begin', ''),
  };
}

function pattern(body: Settings): Input {
  const side = Number(body.oneOf('maat', ['8', '16'], '8'));
  const initial = readPattern(body.text('begin', ''), side);
  if (!initial) body.optional('begin')?.complain(MESSAGES.badPattern(side));
  return { control: { type: 'pattern', side }, initial: initial ?? patternFrom(side, () => false) };
}

function teletext(body: Settings): Input {
  const rows = Math.floor(body.number('rijen', 1, MOST_ROWS, MOST_ROWS));
  const initial = readPage(body.text('begin', ''), rows);
  if (!initial) body.optional('begin')?.complain(MESSAGES.badPage(rows));
  return { control: { type: 'teletext', rows }, initial: initial ?? blankPage(rows) };
}

export const INPUT_READERS: Readonly<Record<string, (body: Settings) => Input>> = {
  schuif: slider,
  bits,
  keuze: choice,
  invoer: text,
  patroon: pattern,
  teletekst: teletext,
};
