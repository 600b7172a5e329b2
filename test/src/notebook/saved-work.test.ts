import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { SavedWork } from '../../../src/notebook/saved-work.ts';

const PAGE = 'begin/een-byte-een-letter.html';

function storageWith(items) {
  return {
    getItem: (key) => items[key] ?? null,
    setItem: (key, text) => (items[key] = text),
    removeItem: (key) => delete items[key],
  };
}

test('work stored in version 1 opens whole', () => {
  const items = JSON.parse(readFileSync(new URL('fixtures/saved-work-1.json', import.meta.url), 'utf8'));
  const work = new SavedWork(PAGE, () => storageWith(items));
  expect(['code', 'bordje', 'wanneer', 'groene_ok'].map((cell) => work.of(cell))).toEqual([
    { value: 90 },
    { source: "ld a,'é'\nret" },
    { answers: ['Na de derde'], passed: true },
    { source: 'nop', hints: 2, passed: true },
  ]);
});

test('two tabs keep what the other saved', () => {
  const storage = storageWith({});
  const [one, other] = [new SavedWork(PAGE, () => storage), new SavedWork(PAGE, () => storage)];
  one.save('cel', { source: 'nop' });
  other.save('cel', { hints: 1 });
  expect(one.of('cel')).toEqual({ source: 'nop', hints: 1 });
});

test('with storage full, the failure is reported and the work stays for this visit', () => {
  const onFailure = vi.fn();
  const setItem = () => {
    throw new Error('QuotaExceededError');
  };
  const work = new SavedWork(PAGE, () => ({ ...storageWith({}), setItem }), onFailure);
  work.save('cel', { passed: true });
  expect(onFailure).toHaveBeenCalledOnce();
  expect(work.of('cel')).toEqual({ passed: true });
});

test('a damaged entry counts as no work', () => {
  const work = new SavedWork('p', () =>
    storageWith({ 'achtbit:1:p#a': '{', 'achtbit:1:p#b': '{"source":5}' }),
  );
  expect([work.of('a'), work.of('b')]).toEqual([{}, {}]);
});
