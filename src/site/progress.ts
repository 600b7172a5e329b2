import { SavedWork } from '../notebook/saved-work.ts';

/** The reader's last place is kept like the work on a cell of the front page. */
const PLACE = 'laatste-plek';
const workOn = (page: string): SavedWork => new SavedWork(page, () => localStorage);

/** Keeps the lesson, and the heading that the reader has come to. */
export function rememberPlace(address: string): void {
  const work = workOn('index.html');
  // Scrolling up to the menu must not lose the heading.
  const saveHeading = (): void => {
    const headings = [...document.querySelectorAll('main h2')];
    const passed = headings.findLast((heading) => heading.getBoundingClientRect().top < innerHeight / 2);
    if (passed) work.save(PLACE, { value: `${address}#${passed.id}` });
  };
  if (!String(work.of(PLACE).value).startsWith(address)) work.save(PLACE, { value: address });
  document.querySelector('main')?.addEventListener('click', saveHeading);
  document.addEventListener('visibilitychange', saveHeading);
}

function offerToResume(cards: readonly HTMLAnchorElement[]): void {
  const place = String(workOn('index.html').of(PLACE).value);
  const card = cards.find((each) => each.getAttribute('href') === place.split('#')[0]);
  if (!card) return;
  const link = document.createElement('a');
  link.href = place;
  link.textContent = `Ga verder waar je was: ${card.querySelector('strong')?.textContent}`;
  const holder = document.createElement('p');
  holder.className = 'resume';
  holder.append(link);
  document.querySelector('h1')?.after(holder);
}

/** On the course map: how many exercises of each lesson were passed, and the way back to the last one read. */
export function showProgress(): void {
  const cards = [...document.querySelectorAll<HTMLAnchorElement>('a[data-exercises]')];
  for (const card of cards) {
    const work = workOn(card.getAttribute('href') ?? '');
    const exercises = card.dataset.exercises?.match(/\S+/g) ?? [];
    const passed = exercises.filter((name) => work.of(name).passed).length;
    if (passed === 0) continue;
    const count = document.createElement('small');
    count.textContent =
      passed === exercises.length
        ? 'Alle oefeningen gelukt'
        : `${passed} van ${exercises.length} oefeningen gelukt`;
    card.classList.toggle('done', passed === exercises.length);
    card.append(count);
  }
  offerToResume(cards);
}
