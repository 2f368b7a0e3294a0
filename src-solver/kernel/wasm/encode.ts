/*
 * The binary format of WebAssembly, as far as a pass needs it. A general assembler would take
 * longer to load and to warm up than a small run takes.
 */

const PLAIN = {
  loop: 0x03,
  end: 0x0b,
  br_if: 0x0d,
  call: 0x10,
  drop: 0x1a,
  select: 0x1b,
  'local.get': 0x20,
  'local.set': 0x21,
  'local.tee': 0x22,
  'i32.const': 0x41,
  'f64.const': 0x44,
  'i32.lt_s': 0x48,
  'i32.add': 0x6a,
  'i32.mul': 0x6c,
  'f64.max': 0xa5,
};

/** These follow the byte 0xfd. */
const VECTOR = {
  'v128.load': 0x00,
  'v128.load64_splat': 0x0a,
  'v128.store': 0x0b,
  'f64x2.splat': 0x14,
  'f64x2.extract_lane': 0x21,
  'f64x2.replace_lane': 0x22,
  'f64x2.eq': 0x47,
  'f64x2.ne': 0x48,
  'f64x2.lt': 0x49,
  'f64x2.le': 0x4b,
  'v128.not': 0x4d,
  'v128.and': 0x4e,
  'v128.andnot': 0x4f,
  'v128.or': 0x50,
  'v128.bitselect': 0x52,
  'f64x2.floor': 0x75,
  'i64x2.shl': 0xcb,
  'i64x2.shr_u': 0xcd,
  'i64x2.add': 0xce,
  'i64x2.sub': 0xd1,
  'f64x2.abs': 0xec,
  'f64x2.neg': 0xed,
  'f64x2.sqrt': 0xef,
  'f64x2.add': 0xf0,
  'f64x2.sub': 0xf1,
  'f64x2.mul': 0xf2,
  'f64x2.div': 0xf3,
  'f64x2.pmin': 0xf6,
  'f64x2.pmax': 0xf7,
};

const OPCODES: Record<string, readonly number[]> = Object.fromEntries([
  ...Object.entries(PLAIN).map(([name, code]) => [name, [code]]),
  ...Object.entries(VECTOR).map(([name, code]) => [name, [0xfd, ...unsigned(code)]]),
]);

const TYPE = { i32: 0x7f, f64: 0x7c, v128: 0x7b, function: 0x60, none: 0x40 };
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 };
const KIND = { function: 0, memory: 2 };
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
/** Accesses are aligned to 2³ bytes. */
const ALIGNMENT = 3;

export const MAX_PAGES = 32_768;

/** LEB128 */
function unsigned(value: number): number[] {
  return value < 128 ? [value] : [128 | (value & 127), ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  return value >= -64 && value < 64 ? [value & 127] : [128 | (value & 127), ...signed(value >> 7)];
}

/** The instructions of a function, in the order of the stack machine. */
export class Code {
  readonly bytes: number[] = [];

  /** The immediate is the index of a local, a label, a function or a lane. */
  add(instruction: string, immediate?: number): this {
    this.bytes.push(...OPCODES[instruction]);
    if (immediate !== undefined) this.bytes.push(...unsigned(immediate));
    return this;
  }

  get(local: number): this {
    return this.add('local.get', local);
  }

  set(local: number): this {
    return this.add('local.set', local);
  }

  integer(value: number): this {
    this.add('i32.const').bytes.push(...signed(value));
    return this;
  }

  double(value: number): this {
    this.add('f64.const').bytes.push(...new Uint8Array(Float64Array.of(value).buffer));
    return this;
  }

  access(instruction: string, offset: number): this {
    this.add(instruction, ALIGNMENT).bytes.push(...unsigned(offset));
    return this;
  }

  beginLoop(): this {
    return this.add('loop', TYPE.none);
  }
}

/** A function of `Math`, from doubles to a double. */
export interface MathImport {
  name: string;
  arity: number;
}

export interface ModuleParts {
  /** Their indices are those that `call` takes. */
  imports: readonly MathImport[];
  isShared: boolean;
  /** How many i32 the function takes, and how many locals of each type follow them. */
  locals: { parameters: number; i32: number; v128: number };
  code: Code;
}

const list = (items: readonly (number | number[])[]): number[] =>
  unsigned(items.length).concat(...items);
const sized = (bytes: number[]): number[] => unsigned(bytes.length).concat(bytes);
const text = (name: string): number[] => sized([...new TextEncoder().encode(name)]);
const section = (id: number, items: number[][]): number[] => [id].concat(sized(list(items)));
const toDouble = (count: number, type: number): number[] =>
  [TYPE.function].concat(list(new Array<number>(count).fill(type)), list([TYPE.f64]));

/** A module that imports `kernel.memory` and exports the function `loop`, which gives a double. */
export function encodeModule({
  imports,
  isShared,
  locals,
  code,
}: ModuleParts): Uint8Array<ArrayBuffer> {
  const own = unsigned(imports.length);
  const limits = [isShared ? 3 : 1, 1, ...unsigned(MAX_PAGES)];
  const declared = list(
    (['i32', 'v128'] as const).map((type) => [...unsigned(locals[type]), TYPE[type]]),
  );
  return new Uint8Array(
    HEADER.concat(
      section(SECTION.type, [
        ...imports.map(({ arity }) => toDouble(arity, TYPE.f64)),
        toDouble(locals.parameters, TYPE.i32),
      ]),
      section(SECTION.import, [
        [...text('kernel'), ...text('memory'), KIND.memory, ...limits],
        ...imports.map(({ name }, k) => [
          ...text('Math'),
          ...text(name),
          KIND.function,
          ...unsigned(k),
        ]),
      ]),
      section(SECTION.function, [own]),
      section(SECTION.export, [[...text('loop'), KIND.function, ...own]]),
      section(SECTION.code, [sized(declared.concat(code.bytes, PLAIN.end))]),
    ),
  );
}
