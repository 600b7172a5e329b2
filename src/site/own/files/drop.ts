import { DROP_MESSAGES as MESSAGES } from '../../../dutch/dropped-files.ts';

let notice: HTMLElement | undefined;

/** One line over the page. A fault stays until it is closed. */
export function showNotice(text: string | undefined, role: 'status' | 'alert' = 'status'): void {
  notice?.remove();
  if (text === undefined) return;
  notice = Object.assign(document.createElement('p'), { className: 'file-notice', role, textContent: text });
  if (role === 'alert') {
    const close = Object.assign(document.createElement('button'), { textContent: MESSAGES.close });
    close.addEventListener('click', () => showNotice(undefined));
    notice.append(close);
  }
  document.body.append(notice);
}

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
    if (!notice?.isConnected || notice.textContent !== MESSAGES.letGo) showNotice(MESSAGES.letGo);
    // Dragover repeats while the file is over the page; dragleave also fires between its elements.
    hiding = setTimeout(() => showNotice(undefined), 600);
  };
  addEventListener('dragover', take, { capture: true });
  addEventListener('drop', take, { capture: true });
}
