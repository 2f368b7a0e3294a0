import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { node, record } from '../../../../src-solver/kernel/graph/graph';
import { add, multiply } from '../../../../src-solver/kernel/graph/operators';
import { planPhases } from '../../../../src-solver/kernel/graph/phases';
import { emitRoutine } from '../../../../src-solver/kernel/native/emit';
import { Assembler, R } from '../../../../src-solver/kernel/native/encode';
import { INSTRUCTION_SETS } from '../../../../src-solver/kernel/native/host';
import { randomTrials } from '../../../support/native/trials';
import { scratchFolder } from '../../../support/scratch';

const INTEGERS = 'rax rcx rdx rbx rsp rbp rsi rdi r8 r9 r10 r11'.split(' ');
const BINARY =
  'vaddpd vsubpd vmulpd vdivpd vminpd vmaxpd vandpd vandnpd vorpd vxorpd vpaddq vpsubq';
const PREDICATES = { eq: 0, lt: 1, le: 2, neq: 4 };

const hex = (value) => `0x${Math.abs(value).toString(16)}`;
const integer = fc.constantFrom(...Object.values(R));
const memory = fc.record({
  base: integer,
  index: fc.option(integer, { nil: undefined }),
  displacement: fc.integer({ min: -(2 ** 20), max: 2 ** 30 }),
});

function textOf({ base, index, displacement }) {
  const indexed = index === undefined ? '' : `+${INTEGERS[index]}*1`;
  return `[${INTEGERS[base]}${indexed}${displacement < 0 ? '-' : '+'}${hex(displacement)}]`;
}

function disassemble(code) {
  const file = join(scratchFolder(), 'code');
  writeFileSync(file, code);
  const flags = ['-D', '-b', 'binary', '-m', 'i386:x86-64', '-M', 'intel', '--no-show-raw-insn'];
  const listing = execFileSync('objdump', [...flags, file], { encoding: 'utf8', maxBuffer: 1e8 });
  return [...listing.matchAll(/^ *[0-9a-f]+:\t(.*)$/gm)].map(([, line]) =>
    line
      .replace(/\w+ PTR /, '')
      .replace(/ +/, ' ')
      .trim(),
  );
}

const samples = (...parts) =>
  fc.sample(fc.noBias(fc.tuple(...parts)), { seed: 2017, numRuns: 120 });

describe('objdump', () => {
  const isThere =
    process.platform === 'linux' &&
    process.arch === 'x64' &&
    !spawnSync('objdump', ['--help']).error;
  beforeEach(({ skip }) => skip(!isThere, 'needs the objdump of binutils for x86-64'));

  test.each(['avx2', 'avx512'])('reads back each vector instruction of %s', (name) => {
    const [assembler, expected, isWide] = [new Assembler(name), [], name === 'avx512'];
    const register = fc.nat(INSTRUCTION_SETS[name].registers - 1);
    const text = (operand) =>
      typeof operand === 'number' ? `${isWide ? 'z' : 'y'}mm${operand}` : textOf(operand);
    const line = (mnemonic, ...operands) => `${mnemonic} ${operands.map(text).join()}`;
    const operands = samples(register, register, register, fc.oneof(register, memory), memory);
    for (const [target, a, b, last, place] of operands) {
      const emit = (mnemonic, sources, immediate, ...lines) => {
        assembler.vector(mnemonic, target, sources, immediate);
        expected.push(...(lines.length > 0 ? lines : [line(mnemonic, target, ...sources)]));
      };
      for (const mnemonic of BINARY.split(' ')) emit(mnemonic, [a, last]);
      for (const mnemonic of ['vsqrtpd', 'vmovupd']) emit(mnemonic, [last]);
      emit('vbroadcastsd', [place]);
      emit('vroundpd', [last], 9, `${line(isWide ? 'vrndscalepd' : 'vroundpd', target, last)},0x9`);
      for (const shift of ['vpsllq', 'vpsrlq'])
        emit(shift, [a], 52, `${line(shift, target, a)},0x34`);
      for (const [word, predicate] of Object.entries(PREDICATES)) {
        const masked = [`vcmp${word}pd k1,${text(a)},${text(last)}`, `vpmovm2q ${text(target)},k1`];
        const plain = [line(`vcmp${word}pd`, target, a, last)];
        emit('vcmppd', [a, last], predicate, ...(isWide ? masked : plain));
      }
      const choice = (table, ...others) => `${line('vpternlogq', target, ...others)},${table}`;
      if (!isWide)
        emit('vblendvpd', [a, b, last], undefined, line('vblendvpd', target, b, last, a));
      else if (![a, b, last].includes(target)) {
        const copy = line('vmovupd', target, a);
        emit('vblendvpd', [a, b, last], undefined, copy, choice('0xac', b, last));
        emit('vblendvpd', [a, target, last], undefined, choice('0xb8', a, last));
        emit('vblendvpd', [a, b, target], undefined, choice('0xe2', a, b));
      }
      assembler.storeVector(place, a);
      expected.push(line('vmovupd', place, a));
    }
    expect(disassemble(assembler.code)).toEqual(expected);
  });

  test('reads back each of the other instructions', () => {
    const [assembler, expected] = [new Assembler('avx2'), []];
    for (const [a, b, place, factor] of samples(integer, integer, memory, fc.nat(5000))) {
      const [first, second, at] = [INTEGERS[a], INTEGERS[b], textOf(place)];
      for (const mnemonic of ['add', 'sub', 'cmp', 'cmovl']) {
        assembler.integer(mnemonic, a, b);
        expected.push(`${mnemonic} ${first},${second}`);
      }
      assembler.integer('test', a, a);
      assembler.multiply(a, b, factor);
      assembler.set(a, factor * 2 ** 34 + 0xfedcba98);
      assembler.loadInteger(a, place);
      assembler.storeInteger(place, a);
      assembler.moveLow('load', factor % 16, place);
      assembler.moveLow('store', factor % 16, place);
      assembler.push(a % 8);
      assembler.pop(a % 8);
      assembler.jumpUnlessZero(factor);
      expected.push(
        `test ${first},${first}`,
        `imul ${first},${second},${hex(factor)}`,
        `movabs ${first},${hex(factor * 2 ** 34 + 0xfedcba98)}`,
        `vcvttsd2si ${first},${at}`,
        `mov ${at},${first}`,
        `vmovupd xmm${factor % 16},${at}`,
        `vmovupd ${at},xmm${factor % 16}`,
        `push ${INTEGERS[a % 8]}`,
        `pop ${INTEGERS[a % 8]}`,
        `jne ${hex(factor)}`,
      );
    }
    const plain = ['cpuid', 'xgetbv', 'vzeroupper', 'ret'];
    plain.forEach((mnemonic) => assembler.plain(mnemonic));
    expect(disassemble(assembler.code)).toEqual([...expected, ...plain]);
  });

  test.each(['avx2', 'avx512'])('finds that a routine in %s keeps what callers need', (name) => {
    const { plan } = randomTrials(5, 16).at(-1);
    const lines = disassemble(emitRoutine(plan, { instructionSet: name, addressOf: () => 0 }).code);
    expect(lines.join('\n')).not.toMatch(/bad|rbx|rsp|r1[2-5]/);
    expect(lines.slice(0, 3)).toEqual(['push rbp', 'push rsi', 'push rdi']);
    expect(lines.slice(-4)).toEqual(['pop rdi', 'pop rsi', 'pop rbp', 'ret']);
    const saved = lines.slice(4, 14).map((line) => line.replace(/(\[.*\]),(.*)/, '$2,$1'));
    expect(lines.slice(-14, -4)).toEqual(saved);
    expect(saved.map((line) => Number(/xmm(\d+)/.exec(line)[1]))).toEqual([
      6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
    ]);
  });
});

test.each(['avx2', 'avx512'])('the numbers of a formula are no part of its code in %s', (name) => {
  const codeFor = (slope, intercept) => {
    const { result: value, nodes } = record(() =>
      add(multiply(node('load', [], ['state', 0, 0]), slope), intercept),
    );
    const plan = planPhases({ nodes, stores: [{ block: 'next', row: 0, value }] }, 0);
    return emitRoutine(plan, { instructionSet: name, addressOf: () => 4096 }).code;
  };
  expect(codeFor(-6.828527034422786e-229, NaN)).toEqual(codeFor(2, 3));
});
