import type { Bridge } from '../../src-solver/service/desktop/bridge';
import type { Platform } from '../../src-solver/service/desktop/platform';
import { browserPlatform } from './browser/provider';
import { electronPlatform } from './electron';

declare global {
  interface Window {
    wavefan?: Bridge;
  }
}

export const platform: Platform = window.wavefan
  ? electronPlatform(window.wavefan)
  : browserPlatform();
