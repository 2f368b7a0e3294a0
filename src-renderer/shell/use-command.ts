import { onActivated, onDeactivated, onMounted, onUnmounted, shallowReactive } from 'vue';
import type { CommandName } from '../../src-solver/service/desktop/commands';

/** What the view on show does for a command, in place of what the app would do. */
export const viewActions = shallowReactive(new Map<CommandName, () => void>());

export function useCommand(name: CommandName, action: () => void): void {
  const take = (): void => void viewActions.set(name, action);
  const release = (): void => void (viewActions.get(name) === action && viewActions.delete(name));
  onMounted(take);
  onActivated(take);
  onDeactivated(release);
  onUnmounted(release);
}
