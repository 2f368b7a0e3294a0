import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../scratch';

export const hasProgram = (name) => !spawnSync(name, ['--help'], { stdio: 'ignore' }).error;
export const hasEmulator = ['bochs', 'as', 'objcopy'].every(hasProgram);

const MEGABYTE = 2 ** 20;
/** The image holds the page tables, the script and what it copies from. */
const [IMAGE, OUTPUT, MEMORY, END] = [1, 128, 192, 320].map((megabytes) => megabytes * MEGABYTE);
const PAGE = 4096;
const SCRIPT = IMAGE + 3 * PAGE + 8;

/**
 * A `Machine` in Bochs, which emulates processors that have AVX-512. It notes what to write, call
 * and read back, and `run` then does all of that at once.
 */
export class Emulator {
  private readonly addresses = new Map();
  private free = MEMORY;
  private readonly steps = [];
  private readonly inputs = [];
  private inputBytes = 0;
  private readonly outputs = [];
  private outputBytes = 0;

  addressOf = ({ buffer, byteOffset }) => {
    if (!this.addresses.has(buffer)) {
      this.addresses.set(buffer, this.free);
      this.free += 64 * Math.ceil(buffer.byteLength / 64);
    }
    return this.addresses.get(buffer) + byteOffset;
  };

  load = (code) => {
    const words = new Uint8Array(8 * Math.ceil(code.length / 8));
    words.set(code);
    this.write(words);
    return () => void this.steps.push([this.addressOf(words), 0, 0]);
  };

  /** Copies an array, as it is now, to its address. */
  write(array) {
    this.steps.push([this.addressOf(array), this.inputBytes, array.byteLength / 8, 'from image']);
    this.inputs.push(new Uint8Array(array.buffer, array.byteOffset, array.byteLength).slice());
    this.inputBytes += array.byteLength;
  }

  /** Gives an array that, after `run`, holds what was at the address of this one at this point. */
  read(array) {
    const copy = new array.constructor(array.length);
    this.steps.push([OUTPUT + this.outputBytes, this.addressOf(array), array.byteLength / 8]);
    this.outputs.push([copy, this.outputBytes]);
    this.outputBytes += array.byteLength;
    return copy;
  }

  run(model = 'corei7_skylake_x') {
    const cwd = scratchFolder();
    execFileSync('as', [join(import.meta.dirname, 'boot.s'), '-o', 'boot.o'], { cwd });
    execFileSync('objcopy', ['-O', 'binary', '-j', '.text', 'boot.o', 'rom'], { cwd });
    writeFileSync(join(cwd, 'ram'), this.image());
    writeFileSync(join(cwd, 'commands'), `c\nwritemem "out" ${OUTPUT} ${this.outputBytes}\nq\n`);
    const settings = [
      `cpu: model=${model}, reset_on_triple_fault=0`,
      `megs: ${END / MEGABYTE}`,
      'romimage: file=rom',
      `optramimage1: file=ram, address=0x${IMAGE.toString(16)}`,
      'display_library: term',
      'sound: driver=dummy',
      'magic_break: enabled=1',
      'panic: action=fatal',
    ];
    writeFileSync(join(cwd, 'settings'), `${settings.join('\n')}\n`);
    const args = ['-q', '-f', 'settings', '-rc', 'commands'];
    const { stdout, stderr } = spawnSync('bochs', args, {
      cwd,
      timeout: 120_000,
      input: '',
      env: { ...process.env, TERM: 'dumb' },
    });
    if (!stdout.includes('Magic breakpoint')) throw new Error(`${stdout}${stderr}`.slice(-3000));
    const out = readFileSync(join(cwd, 'out'));
    for (const [copy, at] of this.outputs) out.copy(new Uint8Array(copy.buffer), 0, at);
  }

  private image() {
    const script = new BigUint64Array((SCRIPT - IMAGE) / 8 + 3 * (this.steps.length + 1));
    // Three levels of tables map the first gigabyte onto itself, in pages of 2 MiB.
    [script[0], script[512]] = [1, 2].map((level) => BigInt(IMAGE + level * PAGE + 3));
    for (let k = 0; k < 512; k++) script[1024 + k] = BigInt(2 * MEGABYTE * k + 0x83);
    const inputsAt = IMAGE + script.byteLength;
    script[(SCRIPT - IMAGE) / 8 - 1] = BigInt(inputsAt + this.inputBytes);
    this.steps.forEach(([target, source, words, isInImage], k) => {
      const step = [target, isInImage ? inputsAt + source : source, words];
      script.set(step.map(BigInt), (SCRIPT - IMAGE) / 8 + 3 * k);
    });
    const isTooLarge = inputsAt + this.inputBytes > OUTPUT || OUTPUT + this.outputBytes > MEMORY;
    if (isTooLarge || this.free > END) throw new Error('The emulator has too little memory.');
    return Buffer.concat([new Uint8Array(script.buffer), ...this.inputs]);
  }
}
