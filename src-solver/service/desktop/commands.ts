export const MENUS = ['File', 'Edit', 'View', 'Run', 'Help'] as const;

interface Command {
  menu: (typeof MENUS)[number];
  label: string;
  /** In Electron's spelling. `CmdOrCtrl` is ⌘ on macOS and Ctrl elsewhere. */
  shortcut?: string;
  /** Whether a line parts it from the command above. */
  startsGroup?: true;
}

const table = {
  new: { menu: 'File', label: 'New', shortcut: 'CmdOrCtrl+N' },
  open: { menu: 'File', label: 'Open…', shortcut: 'CmdOrCtrl+O' },
  save: { menu: 'File', label: 'Save', shortcut: 'CmdOrCtrl+S', startsGroup: true },
  'save-as': { menu: 'File', label: 'Save As…', shortcut: 'CmdOrCtrl+Shift+S' },
  overlay: { menu: 'File', label: 'Overlay a Table…', shortcut: 'CmdOrCtrl+I', startsGroup: true },
  export: { menu: 'File', label: 'Export Figure…', shortcut: 'CmdOrCtrl+E' },
  undo: { menu: 'Edit', label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { menu: 'Edit', label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  'view-solve': { menu: 'View', label: 'Solve', shortcut: 'CmdOrCtrl+1' },
  'view-dissipation': { menu: 'View', label: 'Dissipation', shortcut: 'CmdOrCtrl+2' },
  'view-studies': { menu: 'View', label: 'Studies', shortcut: 'CmdOrCtrl+3' },
  'view-figure': { menu: 'View', label: 'Figure', shortcut: 'CmdOrCtrl+4' },
  'theme-system': { menu: 'View', label: 'System Theme', startsGroup: true },
  'theme-light': { menu: 'View', label: 'Light Theme' },
  'theme-dark': { menu: 'View', label: 'Dark Theme' },
  run: { menu: 'Run', label: 'Run', shortcut: 'CmdOrCtrl+Enter' },
  pause: { menu: 'Run', label: 'Pause or Resume', shortcut: 'CmdOrCtrl+P' },
  stop: { menu: 'Run', label: 'Stop', shortcut: 'CmdOrCtrl+.' },
  help: { menu: 'Help', label: 'Help and Shortcuts', shortcut: 'F1' },
  about: { menu: 'Help', label: 'About Wavefan' },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof table;

/** The one list behind the native menu, the browser's menu and the shortcuts of both. */
export const COMMANDS: Readonly<Record<CommandName, Command>> = table;
export const COMMAND_NAMES = Object.keys(table) as CommandName[];
