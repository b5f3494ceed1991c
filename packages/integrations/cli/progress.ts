import type { Progress } from '../../indexer/src/index.js';

const CLEAR_LINE = '\r\x1b[2K';
const FRAME_MS = 80;
const WIDEST_BAR = 30;

/** A one-line bar on a terminal. In a log or a pipe it draws nothing. */
export function createProgressBar(stream: NodeJS.WriteStream) {
  let drawn: { step: string; at: number } | undefined;
  return {
    update({ step, done, total }: Progress): void {
      if (!stream.isTTY || process.env.TERM === 'dumb') return;
      const at = performance.now();
      if (drawn?.step === step && at - drawn.at < FRAME_MS) return;
      drawn = { step, at };
      // A line that wraps could not be cleared.
      const columns = (stream.columns || 80) - 1;
      const [label, count] = [step.padEnd(9), ` ${done}/${total}`];
      const width = Math.max(0, Math.min(WIDEST_BAR, columns - label.length - count.length));
      const filled = Math.round(width * Math.min(1, total > 0 ? done / total : 0));
      const bar = '█'.repeat(filled).padEnd(width, '░');
      stream.write(CLEAR_LINE + (label + bar + count).slice(0, columns));
    },
    clear(): void {
      if (drawn) stream.write(CLEAR_LINE);
      drawn = undefined;
    },
  };
}
