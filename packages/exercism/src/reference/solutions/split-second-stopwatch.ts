import { ExerciseError, eachStep, type Solution } from '../solution.js';

type Step =
  | { command: 'advanceTime'; by: string }
  | {
      command: 'new' | 'start' | 'stop' | 'lap' | 'reset' | 'state' | 'currentLap' | 'total' | 'previousLaps';
    };
type Watch = { state: 'ready' | 'running' | 'stopped'; current: number; laps: number[] };

const secondsIn = (time: string): number =>
  time.split(':').reduce((total, part) => total * 60 + Number(part), 0);
const timeOf = (seconds: number): string =>
  [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
const fresh = (): Watch => ({ state: 'ready', current: 0, laps: [] });

function after(watch: Watch, step: Step): Watch {
  const { state, current, laps } = watch;
  switch (step.command) {
    case 'advanceTime':
      return state === 'running' ? { ...watch, current: current + secondsIn(step.by) } : watch;
    case 'start':
      if (state === 'running') throw new ExerciseError('cannot start an already running stopwatch');
      return { ...watch, state: 'running' };
    case 'stop':
    case 'lap':
      if (state !== 'running')
        throw new ExerciseError(`cannot ${step.command} a stopwatch that is not running`);
      if (step.command === 'stop') return { ...watch, state: 'stopped' };
      return { state, current: 0, laps: [...laps, current] };
    case 'reset':
      if (state !== 'stopped') throw new ExerciseError('cannot reset a stopwatch that is not stopped');
      return fresh();
    default:
      return fresh();
  }
}

/** The reference solution to split-second-stopwatch. */
export const solution = {
  time({ commands }: { commands: Step[] }) {
    let watch = fresh();
    return eachStep(commands, (step) => {
      if (step.command === 'state') return watch.state;
      if (step.command === 'currentLap') return timeOf(watch.current);
      if (step.command === 'previousLaps') return watch.laps.map(timeOf);
      if (step.command === 'total')
        return timeOf(watch.laps.reduce((total, lap) => total + lap, watch.current));
      watch = after(watch, step);
      return null;
    });
  },
} satisfies Solution;
