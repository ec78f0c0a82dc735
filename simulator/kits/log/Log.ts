import type { Machine } from '../../core/Machine';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error' | 'fatal';

export interface LogLine {
  level: LogLevel;
  tag: string;
  text: string;
  at: number;
}

const KEPT_LINES = 2000;

/** The device's log. */
export class Log {
  /** The newest lines only, so that a long run does not grow. */
  readonly lines: LogLine[] = [];
  private readonly readers = new Set<(line: LogLine) => void>();

  constructor(private readonly machine: Machine) {}

  write(level: LogLevel, tag: string, text: string): void {
    const line = { level, tag, text, at: this.machine.clock.now() };
    if (this.lines.push(line) > KEPT_LINES) {
      this.lines.shift();
    }
    this.readers.forEach((read) => read(line));
  }

  /** Call the result to stop reading. */
  subscribe(reader: (line: LogLine) => void): () => void {
    this.readers.add(reader);
    return () => void this.readers.delete(reader);
  }
}
