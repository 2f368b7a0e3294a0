import { CLI } from '../support/cli';
import { commandSeconds, digits, inTurns } from './timing';

export async function benchStartUp() {
  const commands = [
    ['-e', '0'],
    [CLI, 'run', 'paper'],
    [CLI, 'run', 'paper', '--kernel', 'native'],
  ];
  const [empty, paper, native] = await inTurns(
    commands.map((args) => () => commandSeconds(...args)),
    11,
  );
  console.log(`Empty Node: ${digits(empty)} s; wavefan run paper: ${digits(paper - empty)} s more`);
  console.log(`With --kernel native: another ${digits(native - paper)} s`);
}
