// Chromium for Linux on x64 comes inside @sparticuz/chromium, which is held at the last version
// for Node 20. Its own unpacking is not used: it writes to the /tmp that all users share, and
// leaves out the libraries except on AWS.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { readManifest, ROOT } from './tools.js';

const PACKAGE = join(ROOT, 'node_modules', '@sparticuz', 'chromium');
/** NSS and Expat, which a bare system lacks, and the software renderer. */
const ARCHIVES = ['al2023.tar.br', 'swiftshader.tar.br'];
/** A bare system has no fonts either. */
const FONT_CONFIGURATION = `<fontconfig>
  <dir prefix="relative">../../node_modules/dejavu-fonts-ttf/ttf</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

const inflated = (name) => brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', name)));

/** The folder appears whole or not at all, though several test files may unpack it at once. */
function unpack(folder) {
  console.error('No browser is installed. Unpacking Chromium for the tests…');
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    writeFileSync(join(draft, 'chromium'), inflated('chromium.br'), { mode: 0o755 });
    for (const name of ARCHIVES) {
      execFileSync('tar', ['-xf', '-', '--no-same-owner', '-C', draft], { input: inflated(name) });
    }
    writeFileSync(join(draft, 'fonts.conf'), FONT_CONFIGURATION);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
}

/** @returns {import('./browser.js').Browser} */
export function packagedChromium() {
  const folder = join(ROOT, '.cache', `chromium-${readManifest(PACKAGE).version}`);
  if (!existsSync(folder)) unpack(folder);
  return {
    executablePath: join(folder, 'chromium'),
    env: { LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_FILE: join(folder, 'fonts.conf') },
  };
}
