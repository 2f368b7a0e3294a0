import type { InstructionSet } from './host';

/* x86-64 machine code, after volume 2 of Intel's Software Developer's Manual. */

/** The integer registers that are used, by their numbers. */
export const R = { ax: 0, cx: 1, dx: 2, bx: 3, bp: 5, si: 6, di: 7, 8: 8, 9: 9, 10: 10, 11: 11 };

export interface Memory {
  base: number;
  index?: number;
  displacement: number;
}

/** A register by its number, or memory. */
export type Operand = number | Memory;

/** The opcode maps 0F, 0F38 and 0F3A, and the opcode in it. */
type Opcode = readonly [map: 1 | 2 | 3, code: number];

/** Those that have one opcode in AVX2 and AVX-512, and are written `target, sources…`. */
const REGULAR = {
  vmovupd: [1, 0x10],
  vsqrtpd: [1, 0x51],
  vandpd: [1, 0x54],
  vandnpd: [1, 0x55],
  vorpd: [1, 0x56],
  vxorpd: [1, 0x57],
  vaddpd: [1, 0x58],
  vmulpd: [1, 0x59],
  vsubpd: [1, 0x5c],
  vminpd: [1, 0x5d],
  vdivpd: [1, 0x5e],
  vmaxpd: [1, 0x5f],
  vpaddq: [1, 0xd4],
  vpsubq: [1, 0xfb],
  vbroadcastsd: [2, 0x19],
  /** AVX-512 calls it vrndscalepd. */
  vroundpd: [3, 0x09],
} as const satisfies Record<string, Opcode>;

/** These share an opcode, and differ in the field that otherwise names a register. */
const SHIFTS = { vpsrlq: 2, vpsllq: 6 } as const;

export type Mnemonic = keyof typeof REGULAR | keyof typeof SHIFTS | 'vcmppd' | 'vblendvpd';

/** With a 64-bit register as the target and a register or memory as the source. */
const INTEGER = {
  add: [0x03],
  sub: [0x2b],
  cmp: [0x3b],
  test: [0x85],
  mov: [0x8b],
  cmovl: [0x0f, 0x4c],
} as const;

const PREFIX = { none: 0, x66: 1, xF3: 2, xF2: 3 } as const;
const LENGTH = { xmm: 0, ymm: 1, zmm: 2 } as const;
const MASK_REGISTER = 1;
/** The columns of the truth table of vpternlogq, for its three operands. */
const TRUTH_COLUMNS = [0xf0, 0xcc, 0xaa];

interface Fields {
  reg: number;
  vvvv?: number;
  rm: Operand;
  prefix?: number;
  length?: number;
  isWide?: boolean;
}

const bit = (value: number, position: number): number => (value >> position) & 1;

/** The bits X and B, which extend the registers of an operand. X is a vector register's fifth. */
const extensions = (rm: Operand): number =>
  typeof rm === 'number'
    ? (bit(rm, 4) << 1) | bit(rm, 3)
    : (bit(rm.index ?? 0, 3) << 1) | bit(rm.base, 3);

export class Assembler {
  private readonly bytes: number[] = [];

  constructor(private readonly instructionSet: InstructionSet) {}

  get position(): number {
    return this.bytes.length;
  }

  get code(): Uint8Array {
    return Uint8Array.from(this.bytes);
  }

  /**
   * An operation on whole vectors. Only the last source may be memory, and not that of a shift.
   * The sources of vblendvpd are the mask, the value where it is clear, and that where it is set.
   */
  vector(
    mnemonic: Mnemonic,
    target: number,
    sources: readonly Operand[],
    immediate?: number,
  ): void {
    const rm = sources[sources.length - 1];
    const vvvv = sources.length > 1 ? Number(sources[0]) : 0;
    if (mnemonic === 'vblendvpd') return this.blend(target, vvvv, Number(sources[1]), rm);
    if (mnemonic === 'vcmppd') return this.compare(target, vvvv, rm, immediate);
    if (mnemonic === 'vpsrlq' || mnemonic === 'vpsllq') {
      return this.packed([1, 0x73], { reg: SHIFTS[mnemonic], vvvv: target, rm }, immediate);
    }
    this.packed(REGULAR[mnemonic], { reg: target, vvvv, rm }, immediate);
  }

  storeVector(target: Memory, source: number): void {
    this.packed([1, 0x11], { reg: source, rm: target });
  }

  /** Moves the low 128 bits of a vector register. */
  moveLow(direction: 'load' | 'store', register: number, memory: Memory): void {
    const opcode = [1, direction === 'load' ? 0x10 : 0x11] as const;
    this.vex(opcode, { reg: register, rm: memory, length: LENGTH.xmm });
  }

  /** vcvttsd2si: reads a double that holds a whole number. */
  loadInteger(target: number, source: Memory): void {
    const fields = { reg: target, rm: source, prefix: PREFIX.xF2, length: LENGTH.xmm };
    this.vex([1, 0x2c], { ...fields, isWide: true });
  }

  integer(mnemonic: keyof typeof INTEGER, target: number, source: Operand): void {
    this.legacy(INTEGER[mnemonic], target, source);
  }

  /** imul */
  multiply(target: number, source: number, factor: number): void {
    this.legacy([0x69], target, source);
    this.word(factor);
  }

  /** movabs, of a whole number from 0 to 2⁵³. */
  set(target: number, value: number): void {
    this.bytes.push(0x48 | bit(target, 3), 0xb8 | (target & 7));
    this.word(value % 2 ** 32);
    this.word(Math.floor(value / 2 ** 32));
  }

  /** Of one of the first eight registers, as is `pop`. */
  push(register: number): void {
    this.bytes.push(0x50 | register);
  }

  pop(register: number): void {
    this.bytes.push(0x58 | register);
  }

  jumpUnlessZero(target: number): void {
    this.bytes.push(0x0f, 0x85);
    this.word(target - (this.position + 4));
  }

  plain(mnemonic: 'cpuid' | 'xgetbv' | 'vzeroupper' | 'ret'): void {
    const codes = {
      cpuid: [0x0f, 0xa2],
      xgetbv: [0x0f, 0x01, 0xd0],
      vzeroupper: [0xc5, 0xf8, 0x77],
      ret: [0xc3],
    };
    this.bytes.push(...codes[mnemonic]);
  }

  storeInteger(target: Memory, source: number): void {
    this.legacy([0x89], source, target);
  }

  /** AVX-512 compares into a mask register, which vpmovm2q spreads over the lanes. */
  private compare(target: number, left: number, right: Operand, predicate?: number): void {
    const isMasked = this.instructionSet === 'avx512';
    const reg = isMasked ? MASK_REGISTER : target;
    this.packed([1, 0xc2], { reg, vvvv: left, rm: right }, predicate);
    if (isMasked) this.packed([2, 0x38], { reg: target, rm: MASK_REGISTER, prefix: PREFIX.xF3 });
  }

  /** AVX-512 has vpternlogq in its place, whose target is one of its three sources. */
  private blend(target: number, mask: number, clear: number, set: Operand): void {
    if (this.instructionSet === 'avx2') {
      return this.packed([3, 0x4b], { reg: target, vvvv: clear, rm: set }, mask << 4);
    }
    const roles = [mask, clear, set];
    const overwritten = Math.max(roles.indexOf(target), 0);
    if (roles[overwritten] !== target) this.vector('vmovupd', target, [mask]);
    const order = [overwritten, ...[0, 1, 2].filter((role) => role !== overwritten)];
    const [ifMask, ifClear, ifSet] = roles.map((_, role) => TRUTH_COLUMNS[order.indexOf(role)]);
    const fields = { reg: target, vvvv: Number(roles[order[1]]), rm: roles[order[2]] };
    this.packed([3, 0x25], fields, (ifMask & ifSet) | (~ifMask & ifClear));
  }

  private packed(opcode: Opcode, fields: Fields, immediate?: number): void {
    if (this.instructionSet === 'avx2') this.vex(opcode, fields);
    else this.evex(opcode, fields);
    if (immediate !== undefined) this.bytes.push(immediate);
  }

  private vex([map, code]: Opcode, fields: Fields): void {
    const { reg, vvvv = 0, rm, prefix = PREFIX.x66, length = LENGTH.ymm, isWide = false } = fields;
    const inverted = ~((bit(reg, 3) << 2) | extensions(rm)) & 7;
    const rest = (Number(isWide) << 7) | ((~vvvv & 15) << 3) | (length << 2) | prefix;
    const isShort = map === 1 && !isWide && extensions(rm) === 0;
    if (isShort) this.bytes.push(0xc5, (bit(~reg, 3) << 7) | rest, code);
    else this.bytes.push(0xc4, (inverted << 5) | map, rest, code);
    this.operands(reg, rm);
  }

  /** On all 512 bits, in lanes of 64, with no mask. */
  private evex([map, code]: Opcode, { reg, vvvv = 0, rm, prefix = PREFIX.x66 }: Fields): void {
    const inverted = ~((bit(reg, 3) << 3) | (extensions(rm) << 1) | bit(reg, 4)) & 15;
    const second = 0x84 | ((~vvvv & 15) << 3) | prefix;
    const third = (LENGTH.zmm << 5) | (bit(~vvvv, 4) << 3);
    this.bytes.push(0x62, (inverted << 4) | map, second, third, code);
    this.operands(reg, rm);
  }

  private legacy(opcode: readonly number[], reg: number, rm: Operand): void {
    this.bytes.push(0x48 | (bit(reg, 3) << 2) | extensions(rm), ...opcode);
    this.operands(reg, rm);
  }

  /** The bytes ModRM and SIB. A displacement always has 32 bits, which AVX-512 does not scale. */
  private operands(reg: number, rm: Operand): void {
    const middle = (reg & 7) << 3;
    if (typeof rm === 'number') return void this.bytes.push(0xc0 | middle | (rm & 7));
    if (rm.index === undefined) this.bytes.push(0x80 | middle | (rm.base & 7));
    else this.bytes.push(0x84 | middle, ((rm.index & 7) << 3) | (rm.base & 7));
    this.word(rm.displacement);
  }

  private word(value: number): void {
    this.bytes.push(value & 255, (value >> 8) & 255, (value >> 16) & 255, (value >> 24) & 255);
  }
}
