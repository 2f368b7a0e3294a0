import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import {
  COMMAND_NAMES,
  COMMANDS,
  MENUS,
  type CommandName,
} from '../../src-solver/service/desktop/commands';
import type { AppWindow } from './app-window';

const SEPARATOR: Item = { type: 'separator' };

/** Electron's own items, which follow the commands of each menu. */
function standardItems(menu: (typeof MENUS)[number], isMac: boolean): Item[] {
  const roles = (...names: Item['role'][]): Item[] => [
    SEPARATOR,
    ...names.map((role) => ({ role })),
  ];
  if (menu === 'File') return roles(isMac ? 'close' : 'quit');
  if (menu === 'Edit') return roles('cut', 'copy', 'paste', 'selectAll');
  if (menu !== 'View') return [];
  const zoom = roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen');
  return app.isPackaged ? zoom : [...zoom, ...roles('toggleDevTools')];
}

export function installMenu(
  window: AppWindow,
  recent: readonly string[],
  openRecent: (location: string) => void,
): void {
  const isMac = process.platform === 'darwin';
  const recentMenu: Item = {
    label: 'Open Recent',
    enabled: recent.length > 0,
    // A single & would mark a mnemonic.
    submenu: recent.map((file) => ({
      label: file.replaceAll('&', '&&'),
      click: () => openRecent(file),
    })),
  };

  function itemsOf(command: CommandName): Item[] {
    const { label, shortcut, startsGroup } = COMMANDS[command];
    const click = (): void => window.notify({ type: 'command', command });
    const item: Item = { id: command, label, accelerator: shortcut, click };
    return [...(startsGroup ? [SEPARATOR] : []), item, ...(command === 'open' ? [recentMenu] : [])];
  }

  const menus = MENUS.map((menu): Item => {
    const commands = COMMAND_NAMES.filter((command) => COMMANDS[command].menu === menu);
    const submenu = [...commands.flatMap(itemsOf), ...standardItems(menu, isMac)];
    return { label: `&${menu}`, submenu };
  });
  // On macOS the Window menu stands before Help, which is the last.
  const template: Item[] = isMac
    ? [{ role: 'appMenu' }, ...menus.toSpliced(-1, 0, { role: 'windowMenu' })]
    : menus;
  app.setAboutPanelOptions({
    applicationName: app.getName(),
    applicationVersion: app.getVersion(),
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
