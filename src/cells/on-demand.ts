import type { LitElement } from 'lit';

/** Something that loads when an element first asks for it. The element renders again once it is there. */
export class OnDemand<T> {
  private loaded: T | undefined;
  private isAsked = false;

  constructor(
    private readonly host: LitElement,
    private readonly load: () => Promise<T>,
  ) {}

  get value(): T | undefined {
    if (!this.isAsked) void this.fetch();
    return this.loaded;
  }

  private async fetch(): Promise<void> {
    this.isAsked = true;
    this.loaded = await this.load();
    this.host.requestUpdate();
  }
}
