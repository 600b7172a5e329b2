import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { COMMAND_MESSAGES as MESSAGES } from '../dutch/command-line.ts';
import type { Site } from '../site/site.ts';

const LOOPBACK = '127.0.0.1';
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.pdf': 'application/pdf',
  '.woff2': 'font/woff2',
};
const RELOAD_SCRIPT = `new EventSource('/live-reload').onmessage = () => location.reload();`;

function addressOf({ url = '/' }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.split('?')[0])
      .slice(1)
      .replace(/(^|\/)$/, '$1index.html');
  } catch {
    return url;
  }
}

/** Serves a site on loopback. It answers only addresses that are in the site, so no path can lead outside it. */
export class SiteServer {
  private readonly server: Server = createServer((request, response) => {
    this.answer(addressOf(request), response).catch((error: unknown) => {
      console.error(error);
      response.writeHead(500).end();
    });
  });
  private readonly openPages = new Set<ServerResponse>();

  constructor(
    private site: Site,
    private readonly reloads = false,
  ) {}

  /** Gives the site's address. Port 0 picks a free one. */
  listen(port: number): Promise<string> {
    return new Promise((resolve, reject) => {
      this.server.once('error', reject);
      this.server.listen(port, LOOPBACK, () =>
        resolve(`http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`),
      );
    });
  }

  /** Open pages load again. */
  replace(site: Site): void {
    this.site = site;
    for (const page of this.openPages) page.write('data: changed\n\n');
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async answer(address: string, response: ServerResponse): Promise<void> {
    if (this.reloads && address === 'live-reload') {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
      response.on('close', () => this.openPages.delete(response));
      this.openPages.add(response);
      return;
    }
    let body =
      this.reloads && address === 'live-reload.js' ? RELOAD_SCRIPT : await this.site.get(address)?.();
    if (body === undefined) {
      response.writeHead(404, { 'content-type': 'text/plain; charset=utf-8' }).end(MESSAGES.noSuchPage());
      return;
    }
    if (this.reloads && address.endsWith('.html')) {
      body = String(body).replace('</head>', '<script src="/live-reload.js" defer></script></head>');
    }
    const type = TYPES[extname(address).toLowerCase()] ?? 'application/octet-stream';
    response.writeHead(200, {
      'content-type': type,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-cache',
    });
    response.end(body);
  }
}
