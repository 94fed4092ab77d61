/**
 * Messages between two windows of one origin. Like a port, it hands them over
 * in order and each in a task of its own; unlike a port, it can be flushed.
 */
export class Inbox<Item> {
  private readonly waiting: Item[] = [];
  private readonly channel = new MessageChannel();
  private readonly onMessage: (item: Item) => void;
  private closed = false;

  constructor(onMessage: (item: Item) => void) {
    this.onMessage = onMessage;
    this.channel.port1.onmessage = (): void => this.takeOne();
  }

  postMessage(item: Item): void {
    if (this.closed) return;
    this.waiting.push(item);
    this.channel.port2.postMessage(null);
  }

  flush(): void {
    while (this.waiting.length > 0) this.takeOne();
  }

  close(): void {
    this.closed = true;
    this.waiting.length = 0;
    this.channel.port1.close();
  }

  private takeOne(): void {
    const item = this.waiting.shift();
    if (item) this.onMessage(item);
  }
}
