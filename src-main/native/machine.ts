import { createRequire } from 'node:module';
import type { Machine } from '../../src-solver/kernel/native/host';
import { deferringTermination } from './termination';

/* Executable memory, through the optional package koffi. No page is writable and executable at once. */

type Address = number | bigint;
type Imported = (...args: (Address | Uint8Array | Uint32Array)[]) => Address;

/** The part of koffi that is used, so that the project type-checks without it. */
interface Koffi {
  load(library: string | null): { func(declaration: string): Imported };
  address(array: ArrayBufferView): bigint;
  proto(result: string, parameters: string[]): unknown;
  decode(address: bigint, prototype: unknown): () => void;
}

interface Pages {
  /** Copies code into new pages and makes them executable. Undefined if the system refuses. */
  map(code: Uint8Array): Address | undefined;
  unmap(address: Address, size: number): void;
}

function posixPages(koffi: Koffi): Pages {
  const [READ, WRITE, EXECUTE, PRIVATE] = [1, 2, 4, 2];
  const ANONYMOUS = process.platform === 'linux' ? 0x20 : 0x1000;
  const libc = koffi.load(null);
  const mmap = libc.func('intptr_t mmap(intptr_t, size_t, int, int, int, int64_t)');
  const mprotect = libc.func('int mprotect(intptr_t, size_t, int)');
  const memcpy = libc.func('intptr_t memcpy(intptr_t, const void *, size_t)');
  const unmap = libc.func('int munmap(intptr_t, size_t)');
  function map(code: Uint8Array): Address | undefined {
    const address = mmap(0, code.length, READ | WRITE, PRIVATE | ANONYMOUS, -1, 0);
    if (Number(address) === -1) return;
    memcpy(address, code, code.length);
    if (mprotect(address, code.length, READ | EXECUTE) === 0) return address;
    unmap(address, code.length);
  }
  return { map, unmap };
}

function windowsPages(koffi: Koffi): Pages {
  const [COMMIT_AND_RESERVE, RELEASE, READ_WRITE, EXECUTE_READ] = [0x3000, 0x8000, 0x04, 0x20];
  const kernel32 = koffi.load('kernel32.dll');
  const allocate = kernel32.func('intptr_t VirtualAlloc(intptr_t, size_t, uint32_t, uint32_t)');
  const protect = kernel32.func('int VirtualProtect(intptr_t, size_t, uint32_t, void *)');
  const copy = kernel32.func('void RtlMoveMemory(intptr_t, const void *, size_t)');
  const free = kernel32.func('int VirtualFree(intptr_t, size_t, uint32_t)');
  const unmap = (address: Address): void => void free(address, 0, RELEASE);
  function map(code: Uint8Array): Address | undefined {
    const address = allocate(0, code.length, COMMIT_AND_RESERVE, READ_WRITE);
    if (Number(address) === 0) return;
    copy(address, code, code.length);
    if (protect(address, code.length, EXECUTE_READ, new Uint32Array(1)) !== 0) return address;
    unmap(address);
  }
  return { map, unmap };
}

function loadKoffi(): Koffi {
  try {
    return createRequire(import.meta.url)('koffi');
  } catch (cause) {
    throw new Error('the optional package koffi cannot be loaded', { cause });
  }
}

function machineOf(koffi: Koffi): Machine {
  const pages = process.platform === 'win32' ? windowsPages(koffi) : posixPages(koffi);
  const prototype = koffi.proto('void', []);
  const unused = new FinalizationRegistry<[Address, number]>((held) => pages.unmap(...held));
  return {
    addressOf: (array) => Number(koffi.address(array)),
    load(code) {
      const address = pages.map(code);
      if (address === undefined) throw new Error('the system refuses executable memory');
      const run = koffi.decode(BigInt(address), prototype);
      unused.register(run, [address, code.length]);
      return run;
    },
  };
}

/** To call a function or take an address is safe at any moment. To make a function is not. */
export function openMachine(koffi?: Koffi): Machine {
  const { addressOf, load } = deferringTermination(() => machineOf(koffi ?? loadKoffi()));
  return { addressOf, load: (code) => deferringTermination(() => load(code)) };
}
