import type { PageContent } from './layout.ts';

export const WORK_PAGE: PageContent = {
  address: 'mijn-werk.html',
  kind: 'work',
  title: 'Mijn werk',
  description: 'Neem je werk mee als bestand, lever het in, of wis een gedeelde laptop.',
  main: `<h1>Mijn werk</h1>
<p>Je programma's, antwoorden en eigen schriften staan alleen in deze browser. Bewaar ze als bestand om ze in te leveren of
om op een andere computer verder te gaan. Deel je deze laptop? Bewaar dan eerst je werk en wis daarna de browser.</p>
<acht-my-work></acht-my-work>
<h2 id="klas">Voor de docent</h2>
<p>Open de bestanden van je leerlingen allemaal tegelijk. Elk antwoord wordt opnieuw uitgevoerd en nagekeken. De bestanden
blijven op deze computer, en je eigen werk verandert niet.</p>
<acht-class></acht-class>`,
};
