/** Lines that may be read ahead of the oldest unanswered one, for each worker. */
const LINES_AHEAD = 512;
/** Characters of commands, and of replies, that may wait for the oldest unanswered line. */
const CHARACTERS_AHEAD = 2 ** 25;

/** Puts replies that come in any order back into the order of their commands, and bounds how many wait. */
export class OrderedReplies {
  private readonly ready = new Map<number, string>();
  private opened = 0;
  private written = 0;
  private commandCharacters = 0;
  private replyCharacters = 0;
  private wake: (() => void) | undefined;
  private readonly jobs: number;
  private readonly write: (reply: string) => void;

  constructor(jobs: number, write: (reply: string) => void) {
    this.jobs = jobs;
    this.write = write;
  }

  /** Reserves the next place for a command, and returns the function that fills it. */
  open(command: string): (reply: string) => void {
    const place = this.opened++;
    this.commandCharacters += command.length;
    return (reply) => {
      this.ready.set(place, reply);
      this.commandCharacters -= command.length;
      this.replyCharacters += reply.length;
      for (let next = this.ready.get(this.written); next !== undefined; next = this.ready.get(this.written)) {
        this.ready.delete(this.written++);
        this.replyCharacters -= next.length;
        this.write(next);
      }
      this.wake?.();
    };
  }

  get pending(): number {
    return this.opened - this.written;
  }

  /** Whether the replies that wait their turn have used up their memory. */
  get isBackedUp(): boolean {
    return this.replyCharacters > CHARACTERS_AHEAD;
  }

  /** Whether reading should pause. */
  get isFull(): boolean {
    const hasLongCommands = this.commandCharacters > CHARACTERS_AHEAD && this.pending > this.jobs;
    return this.pending >= LINES_AHEAD * this.jobs || hasLongCommands;
  }

  /** Resolves at the next reply. */
  changed(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }
}
