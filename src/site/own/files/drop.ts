import { DROP_MESSAGES as MESSAGES } from '../../../dutch/dropped-files.ts';
import { showNotice, showsNotice } from '../../notice.ts';

/** Goes to the notebook that the file gives, or says why it gives none. */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length !== 1) return showNotice(files.length > 1 ? MESSAGES.oneAtATime : undefined, 'alert');
  showNotice(MESSAGES.opening);
  const opener = await import('./go-to-file.ts').catch(() => undefined);
  showNotice(opener ? await opener.goToFile(files[0]) : MESSAGES.noNetwork, 'alert');
}

/** Before the editor sees it, which would paste the file into a program. */
export function takeDroppedFiles(): void {
  let hiding: ReturnType<typeof setTimeout> | undefined;
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    clearTimeout(hiding);
    if (event.type === 'drop') return void openFiles([...event.dataTransfer.files]);
    if (!showsNotice(MESSAGES.letGo)) showNotice(MESSAGES.letGo);
    // Dragover repeats while the file is over the page; dragleave also fires between its elements.
    hiding = setTimeout(() => showNotice(undefined), 600);
  };
  addEventListener('dragover', take, { capture: true });
  addEventListener('drop', take, { capture: true });
}
