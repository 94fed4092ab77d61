/**
 * Messages between two windows of one origin. Like a port, it hands them over
 * in order and each in a task of its own; unlike a port, it can be emptied early.
 */
export class Inbox<Letter> {
  private readonly waiting: Letter[] = [];
  private readonly bell = new MessageChannel();
  private readonly hear: (letter: Letter) => void;
  private closed = false;

  constructor(hear: (letter: Letter) => void) {
    this.hear = hear;
    this.bell.port1.onmessage = (): void => this.takeOne();
  }

  postMessage(letter: Letter): void {
    if (this.closed) return;
    this.waiting.push(letter);
    this.bell.port2.postMessage(null);
  }

  empty(): void {
    while (this.waiting.length > 0) this.takeOne();
  }

  close(): void {
    this.closed = true;
    this.waiting.length = 0;
    this.bell.port1.close();
  }

  private takeOne(): void {
    const letter = this.waiting.shift();
    if (letter) this.hear(letter);
  }
}
