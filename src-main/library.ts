/* The entry of the library's bundle: the solver's exports, with native code. */
import { enableNativeCode } from './native/host';

enableNativeCode();

export * from '../src-solver/index';
