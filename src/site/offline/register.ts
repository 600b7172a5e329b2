/** The lesson itself gets the network first. */
const DELAY_MS = 4000;

/** Only a built site has a manifest, and a service worker beside it. */
export function keepSiteOffline(): void {
  const manifest = document.querySelector<HTMLLinkElement>('link[rel=manifest]');
  if (!manifest || window.top !== window) return;
  const register = async (): Promise<unknown> =>
    navigator.serviceWorker.register(new URL('sw.js', manifest.href));
  // Without https, or with storage blocked, there is no service worker; the site then needs its network.
  setTimeout(() => register().catch(() => undefined), DELAY_MS);
}
