import {
  COMMAND_NAMES,
  COMMANDS,
  type CommandName,
} from '../../src-solver/service/desktop/commands';

function spell({ ctrlKey, metaKey, altKey, shiftKey, key }: KeyboardEvent): string {
  const parts = [(ctrlKey || metaKey) && 'CmdOrCtrl', altKey && 'Alt', shiftKey && 'Shift', key];
  return parts.filter(Boolean).join('+').toLowerCase();
}

/** Takes the shortcuts of `commands` in the page. A native menu never sees a key that is taken. */
export function onShortcut(
  listener: (command: CommandName) => void,
  commands: readonly CommandName[] = COMMAND_NAMES,
): void {
  window.addEventListener('keydown', (event) => {
    const pressed = spell(event);
    const command = commands.find((name) => COMMANDS[name].shortcut?.toLowerCase() === pressed);
    if (!command || event.defaultPrevented) return;
    event.preventDefault();
    listener(command);
  });
}

/** A shortcut as it is written on this system's keys. */
export function shortcutText(shortcut = ''): string {
  return shortcut.replace('CmdOrCtrl', navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl');
}
