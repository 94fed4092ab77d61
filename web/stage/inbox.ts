/**
 * Messages between two windows of one origin. Like a port, it hands them over
 * in order and each in a task of its own; unlike a port, it can be emptied early.
 */
export class Inbox<Item> {
  private readonly waiting: Item[] = [];
  private readonly channel = new MessageChannel();
  private readonly hear: (item: Item) => void;
  private closed = false;

  constructor(hear: (item: Item) => void) {
    this.hear = hear;
    this.channel.port1.onmessage = (): void => this.takeOne();
  }

  postMessage(item: Item): void {
    if (this.closed) return;
    this.waiting.push(item);
    this.channel.port2.postMessage(null);
  }

  empty(): void {
    while (this.waiting.length > 0) this.takeOne();
  }

  close(): void {
    this.closed = true;
    this.waiting.length = 0;
    this.channel.port1.close();
  }

  private takeOne(): void {
    const item = this.waiting.shift();
    if (item) this.hear(item);
  }
}
