import { expect, test } from 'vitest';
import { withGlossary } from '../../src/site/pages/glossary-marks.ts';

/** The text, with each marked word between brackets. */
const marked = (html) =>
  withGlossary(html)
    .replace(/<button [^>]*>(.*?)<\/button><span .*?<\/span>/g, '[$1]')
    .replace(/<[^>]*>/g, '');

test('only the first use of a term is marked, and never in a heading or in code', () => {
  expect(marked('<h2>Een lus</h2><p><code>lus</code>: Lussen, een lus.</p>')).toBe(
    'Een luslus: [Lussen], een lus.',
  );
});

test.each([
  'Je brengt 5 euro naar de bank.',
  'Dit programma tekent de Franse vlag.',
  'Denk aan een stapel borden.',
])('an everyday word is left alone: %s', (sentence) => {
  expect(marked(`<p>${sentence}</p>`)).toBe(sentence);
});

test.each([
  ['Kies bank 3.', 'Kies [bank] 3.'],
  ['De Z80 kijkt naar een\nvlag.', 'De Z80 kijkt naar een\n[vlag].'],
  ['Met <code>push</code> groeit de stapel.', 'Met push groeit de [stapel].'],
  ['Dat heet een <strong>bank</strong>.', 'Dat heet een [bank].'],
])('the same word is marked where its sentence is about the computer: %s', (html, text) => {
  expect(marked(`<p>${html}</p>`)).toBe(text);
});

test('a cue in another sentence does not count, and the first real use gets the mark', () => {
  expect(marked('<p>Kies een venster</p><p>De bank is dicht. Het venster toont een bank.</p>')).toBe(
    'Kies een vensterDe bank is dicht. Het venster toont een [bank].',
  );
});
