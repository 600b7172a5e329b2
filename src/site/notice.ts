let notice: HTMLElement | undefined;

/** One line over the page. A fault stays until it is closed. */
export function showNotice(text: string | undefined, role: 'status' | 'alert' = 'status'): void {
  notice?.remove();
  if (text === undefined) return;
  notice = Object.assign(document.createElement('p'), { className: 'notice', role, textContent: text });
  if (role === 'alert') {
    const close = Object.assign(document.createElement('button'), { textContent: 'Sluit' });
    close.addEventListener('click', () => showNotice(undefined));
    notice.append(close);
  }
  document.body.append(notice);
}

export const showsNotice = (text: string): boolean =>
  notice?.isConnected === true && notice.textContent === text;
