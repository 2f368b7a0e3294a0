import { join } from 'node:path';
import { app, dialog, nativeTheme } from 'electron';
import { toFailure } from '../../src-solver/workers/failure';
import { makeFolder, writesFinished } from '../files/write';
import { AppWindow } from './app-window';
import { ChosenFiles } from './chosen-files';
import { chosenFolderRequests } from './chosen-folders';
import { filesAmong, filesOfSecondInstance } from './launch-files';
import { lockDownContents, lockDownSession } from './lockdown';
import { installMenu } from './menu';
import { registerPageScheme, servePage } from './page-protocol';
import { answerRequests } from './requests';
import { Settings } from './settings';
import { SolverProcess } from './solver-process';
import { stateRequests } from './stored-state';
import { windowRequests } from './window-requests';

const OUT = join(import.meta.dirname, '..');

/** Files that wait for the page to take them. */
const handed = filesAmong(process.argv, process.defaultApp === true);
let opened: AppWindow | undefined;

function hand(files: string[]): void {
  handed.push(...files);
  opened?.bringForward();
  opened?.notify({ type: 'files-handed' });
}

async function start(): Promise<void> {
  const userData = app.getPath('userData');
  await makeFolder(userData).catch(console.error);
  const settings = await Settings.load(join(userData, 'settings.json'));
  nativeTheme.themeSource = settings.values.theme;
  lockDownSession();
  servePage(join(OUT, 'renderer'));

  const window = new AppWindow(settings, join(OUT, 'preload', 'preload.cjs'));
  const solver = new SolverProcess(join(OUT, 'main', 'utility.js'), window);
  const showMenu = (): void => installMenu(window, settings.values.recent, (file) => hand([file]));
  const files = new ChosenFiles(window.frame, settings, showMenu);
  opened = window;
  showMenu();
  answerRequests(window.frame.webContents, {
    ...windowRequests(window, settings),
    ...chosenFolderRequests(window.frame),
    ...stateRequests(join(userData, 'state')),
    'connect-solver': ({ connection }) => solver.connect(connection),
    'open-file': ({ kind }) => files.open(kind),
    'save-file': (request) => files.save(request),
    'recent-files': () => files.recent(),
    'open-known': ({ location }) => files.openKnown(location),
    'open-dropped': ({ location }) => files.openKnown(files.allow(location)),
    'take-handed-files': () => handed.splice(0).map((location) => files.allow(location)),
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void writesFinished().then(() => app.exit());
  });
  await window.load();
  if (settings.warning) {
    await dialog.showMessageBox(window.frame, { type: 'warning', message: settings.warning });
  }
}

// All of this must happen before `ready`, so nothing here is awaited.
if (app.requestSingleInstanceLock({ files: handed })) {
  // An AppImage passes this switch where Linux allows no sandbox. Overruling it blanks the window.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  registerPageScheme();
  app.on('web-contents-created', (_event, contents) => lockDownContents(contents));
  app.on('second-instance', (_event, _argv, _folder, data) => hand(filesOfSecondInstance(data)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    hand([path]);
  });
  app
    .whenReady()
    .then(start)
    .catch((error: unknown) => {
      if (opened?.frame.isDestroyed()) return;
      dialog.showErrorBox('Wavefan cannot start', toFailure(error).message);
      app.exit(1);
    });
} else {
  app.quit();
}
