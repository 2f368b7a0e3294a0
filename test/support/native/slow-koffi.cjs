/*
 * For `node --require`. It keeps a thread in koffi for a second as that loads, so that a
 * termination which otherwise meets such a call once in many runs always does.
 */
const { existsSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');
const { isMainThread, workerData } = process.getBuiltinModule('node:worker_threads');

const { MARKS, SLOW_THREAD, SIGNAL } = process.env;
const { dlopen, exit } = process;
const isHelper = Boolean(workerData);

if (isMainThread) {
  process.exit = (...args) => {
    const deadline = Date.now() + 30_000;
    while (!existsSync(join(MARKS, 'entered')) && Date.now() < deadline);
    exit(...args);
  };
} else if (SLOW_THREAD === (isHelper ? 'helper' : 'worker')) {
  process.dlopen = (module, ...args) => {
    dlopen(module, ...args);
    writeFileSync(join(MARKS, 'entered'), '');
    if (SIGNAL) process.kill(process.pid, SIGNAL);
    const libc = module.exports.load(null);
    for (const end = Date.now() + 1000; Date.now() < end;) libc.func('int getpid()');
    writeFileSync(join(MARKS, 'left'), '');
  };
}
