import { app, BrowserWindow, dialog, nativeTheme, screen, type Rectangle } from 'electron';
import { NOTICE_CHANNEL, type Notice } from '../../src-solver/service/desktop/bridge';
import { windowTitle } from '../../src-solver/service/desktop/platform';
import { PAGE_URL } from './page-protocol';
import type { Settings } from './settings';

const FIRST_SIZE = { width: 1440, height: 900 };
const LEAST_SIZE = { minWidth: 900, minHeight: 600 };
const BACKGROUND = { light: '#ffffff', dark: '#16191e' };
/** A page that crashes twice within this time is not loaded a third time. */
const CRASH_LOOP_MILLISECONDS = 10_000;

/** The stored bounds, moved and shrunk to fit a display that is there now. */
function placement(stored?: Rectangle): Partial<Rectangle> {
  const { workArea } = stored ? screen.getDisplayMatching(stored) : screen.getPrimaryDisplay();
  const width = Math.min((stored ?? FIRST_SIZE).width, workArea.width);
  const height = Math.min((stored ?? FIRST_SIZE).height, workArea.height);
  if (!stored) return { width, height };
  const x = Math.max(workArea.x, Math.min(stored.x, workArea.x + workArea.width - width));
  const y = Math.max(workArea.y, Math.min(stored.y, workArea.y + workArea.height - height));
  return { x, y, width, height };
}

/** The app's one window. */
export class AppWindow {
  readonly frame: BrowserWindow;
  private hasUnsavedWork = false;
  private isHung = false;
  private lastCrash = -Infinity;

  constructor(settings: Settings, preload: string) {
    const frame = new BrowserWindow({
      ...placement(settings.values.bounds),
      ...LEAST_SIZE,
      show: false,
      title: app.getName(),
      backgroundColor: BACKGROUND[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
      webPreferences: {
        preload,
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
        devTools: !app.isPackaged,
        // A study is driven by the page, and must go on while the window is hidden.
        backgroundThrottling: false,
      },
    });
    this.frame = frame;
    // Not `ready-to-show`: under Wayland that may never come for a hidden window.
    frame.webContents.once('did-finish-load', () => {
      if (settings.values.maximized) frame.maximize();
      frame.show();
    });
    frame.on('page-title-updated', (event) => event.preventDefault());
    frame.on('unresponsive', () => (this.isHung = true));
    frame.on('responsive', () => (this.isHung = false));
    frame.on('close', (event) => {
      settings.update({ bounds: frame.getNormalBounds(), maximized: frame.isMaximized() });
      // A page that hangs cannot ask, and its stored state comes back at the next launch.
      if (!this.hasUnsavedWork || this.isHung) return;
      event.preventDefault();
      // The question is asked in the page, and a minimised window can be told to close.
      this.bringForward();
      this.notify({ type: 'close-requested' });
    });
    frame.webContents.on('render-process-gone', (_event, { reason }) => this.recover(reason));
  }

  load(): Promise<void> {
    return this.frame.loadURL(PAGE_URL);
  }

  notify(notice: Notice): void {
    if (!this.frame.isDestroyed()) this.frame.webContents.send(NOTICE_CHANNEL, notice);
  }

  bringForward(): void {
    if (this.frame.isDestroyed()) return;
    if (this.frame.isMinimized()) this.frame.restore();
    this.frame.focus();
  }

  setDocument(document: { name: string; dirty: boolean }): void {
    this.hasUnsavedWork = document.dirty;
    this.frame.setTitle(windowTitle(document));
    if (process.platform === 'darwin') this.frame.setDocumentEdited(document.dirty);
  }

  closeUnasked(): void {
    this.hasUnsavedWork = false;
    this.frame.close();
  }

  private recover(reason: string): void {
    if (reason === 'clean-exit' || this.frame.isDestroyed()) return;
    this.hasUnsavedWork = this.isHung = false;
    if (Date.now() - this.lastCrash < CRASH_LOOP_MILLISECONDS) {
      dialog.showErrorBox('Wavefan has to close', `Its window keeps failing (${reason}).`);
      return this.frame.destroy();
    }
    this.lastCrash = Date.now();
    // Chromium is still tearing the old process down while it sends the event.
    setImmediate(() => void this.load().catch(console.error));
  }
}
