import type { CommandName } from '../../src-solver/service/desktop/commands';
import { useFilesStore } from '../stores/files';
import { useRunnerStore } from '../stores/runner';
import { useThemeStore } from '../stores/theme';
import { useViewStore } from '../stores/view';
import { viewActions } from './use-command';

function appActions(): Record<CommandName, () => unknown> {
  const [files, runner] = [useFilesStore(), useRunnerStore()];
  const [theme, view] = [useThemeStore(), useViewStore()];
  return {
    new: () => files.startNew(),
    open: () => files.choose('case'),
    save: () => files.save(),
    'save-as': () => files.saveAs(),
    overlay: () => files.choose('table'),
    export: () => view.show('figure'),
    // Outside the case's form these belong to the text field that has the focus.
    undo: () => document.execCommand('undo'),
    redo: () => document.execCommand('redo'),
    'view-solve': () => view.show('solve'),
    'view-dissipation': () => view.show('dissipation'),
    'view-studies': () => view.show('studies'),
    'view-figure': () => view.show('figure'),
    'theme-system': () => (theme.choice = 'system'),
    'theme-light': () => (theme.choice = 'light'),
    'theme-dark': () => (theme.choice = 'dark'),
    run: () => {
      view.show('solve');
      runner.run();
    },
    pause: () => runner.togglePause(),
    stop: () => runner.stop(),
    help: () => (view.helpPage = 'help'),
    about: () => (view.helpPage = 'about'),
  };
}

/** Does what a menu item or its shortcut asks for. An open dialog is answered first. */
export function runCommand(name: CommandName): void {
  const isEditing = name === 'undo' || name === 'redo';
  if (!isEditing && document.querySelector('dialog:modal')) return;
  (viewActions.get(name) ?? appActions()[name])();
}
