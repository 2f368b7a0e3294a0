// Runs before any other script, in syntax that an old Node reads too.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const range = require('../package.json').engines.node;

const numbers = (text) => text.match(/\d+/g).map(Number);
const [major, minor] = numbers(process.versions.node);

/** A bound is ^MAJOR.MINOR.0 or >=MAJOR.MINOR.0. */
function meets(bound) {
  const [leastMajor, leastMinor] = numbers(bound);
  return major === leastMajor ? minor >= leastMinor : major > leastMajor && bound.includes('>=');
}

if (!range.split('||').some(meets)) {
  console.error(
    `Wavefan needs Node ${range}, and this is Node ${process.versions.node}.\n` +
      'Install the current LTS release from https://nodejs.org/en/download. ' +
      'With nvm, which needs no root: nvm install --lts',
  );
  process.exitCode = 1;
}
