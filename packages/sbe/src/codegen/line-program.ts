import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

const LOG_LENGTH = 2000;

/** A program that answers each line with a line. It is started when it is asked, and again after it has ended. */
export class LineProgram {
  #running?: { child: ChildProcessWithoutNullStreams; lines: AsyncIterator<string>; ended: Promise<string> };
  #log = '';

  constructor(private readonly command: readonly string[]) {}

  /** The first word of the reply, and the rest. If the program ends instead, the word is `ended`. */
  async ask(request: string): Promise<{ word: string; rest: string }> {
    this.#running ??= this.#start();
    const { child, lines, ended } = this.#running;
    this.#log = '';
    child.stdin.write(`${request}\n`);
    const { done, value } = await lines.next();
    if (done) {
      this.#running = undefined;
      return { word: 'ended', rest: `${await ended}\n${this.#log}`.trim() };
    }
    const [word = ''] = value.split(' ', 1);
    return { word, rest: value.slice(word.length + 1) };
  }

  stop(): void {
    this.#running?.child.kill();
    this.#running = undefined;
  }

  #start() {
    const [program = '', ...args] = this.command;
    const child = spawn(program, args);
    // A program that has ended is noticed when its reply is missing.
    child.stdin.on('error', () => {});
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      if (this.#log.length < LOG_LENGTH) this.#log = (this.#log + text).slice(0, LOG_LENGTH);
    });
    const reader = createInterface({ input: child.stdout });
    const ended = new Promise<string>((resolve) => {
      child.on('error', (error) => {
        resolve(`cannot run ${program}: ${error.message}`);
        reader.close();
      });
      child.on('close', (code, signal) => resolve(`the program ended with ${signal ?? `exit code ${code}`}`));
    });
    return { child, lines: reader[Symbol.asyncIterator](), ended };
  }
}

const MOST_RUNNING = 6;
const programs = new Map<string, LineProgram>();

/** The one program with this command. Those that have not been used for longest are stopped. */
export function programFor(command: readonly string[]): LineProgram {
  const key = command.join('\0');
  const program = programs.get(key) ?? new LineProgram(command);
  programs.delete(key);
  programs.set(key, program);
  for (const [oldKey, old] of [...programs].slice(0, -MOST_RUNNING)) {
    old.stop();
    programs.delete(oldKey);
  }
  return program;
}

export function stopPrograms(): void {
  for (const program of programs.values()) program.stop();
}
