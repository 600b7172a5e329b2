import { grouped } from './common.ts';

export const INSPECTOR = {
  whoWrote: 'Wie schreef dit?',
  stopOnWrite: 'Stop bij schrijven',
  newValue: 'Nieuwe waarde',
  set: 'Verander',
  readOnly: 'Hier zit geen RAM: deze byte kun je niet veranderen.',
  noNumber: "Typ een getal, zoals 65 of &H41, of een teken zoals 'A'.",
  flip: (value: number) => (value ? 'Zet uit' : 'Zet aan'),
  tooLarge: (text: string, highest: number) =>
    `${text.trim()} past hier niet in. Kies een getal van 0 tot en met ${grouped(highest)}.`,
};
