import { bringToLife } from '../cells/page/bring-to-life.ts';
import { RUN_MESSAGES } from '../dutch/run.ts';
import { SavedWork } from '../notebook/saved-work.ts';
import { keepFocus } from './keep-focus.ts';
import { showNotice } from './notice.ts';
import { keepSiteOffline } from './offline/register.ts';
import { takeDroppedFiles } from './own/files/drop.ts';
import { rememberPlace, showProgress } from './progress.ts';
import './styles/fonts.css';
import './styles/theme.css';
import './styles/page.css';
import './styles/prose.css';
import './styles/course.css';
import './styles/reference.css';
import './styles/own-blocks.css';
import './styles/print.css';

function warnOfStorage(): void {
  if (document.querySelector('.storage-warning')) return;
  const warning = document.createElement('p');
  warning.className = 'storage-warning';
  warning.role = 'alert';
  warning.textContent = RUN_MESSAGES.storageFailed();
  document.body.prepend(warning);
}

const { address = '' } = document.documentElement.dataset;
const kind = document.querySelector('main')?.dataset.kind;
if (kind === 'lesson') rememberPlace(address);
if (kind === 'front') showProgress();
if (kind === 'search') void import('./search.ts');
if (kind === 'work')
  void Promise.all([import('./work/my-work-element.ts'), import('./work/class-element.ts')]);
if (kind === 'own' || kind === 'embed')
  void import('./own/view/own-page.ts').then(({ startOwnPage }) => startOwnPage(kind, warnOfStorage));
if (kind !== 'embed') takeDroppedFiles();
addEventListener('vite:preloadError', () => showNotice(RUN_MESSAGES.notLoaded(), 'alert'));
keepSiteOffline();
keepFocus();

const data = document.querySelector('#notebook')?.textContent;
if (data) {
  const work = new SavedWork(address, () => localStorage, warnOfStorage);
  const graph = bringToLife(document.body, JSON.parse(data), work, () =>
    document.body.classList.add('settled'),
  );
  addEventListener('pagehide', ({ persisted }) => persisted || graph.dispose());
}
