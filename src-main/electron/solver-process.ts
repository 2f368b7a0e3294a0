import { MessageChannelMain, utilityProcess, type UtilityProcess } from 'electron';
import { PORT_CHANNEL } from '../../src-solver/service/desktop/bridge';
import type { AppWindow } from './app-window';

interface Running {
  child: UtilityProcess;
  connections: number[];
}

/** The utility process that solves. One that dies is reported, and replaced when next needed. */
export class SolverProcess {
  private running?: Running;

  constructor(
    private readonly entry: string,
    private readonly window: AppWindow,
  ) {
    this.running = this.start();
  }

  /** Joins the page to the solver by a channel of their own, so that no frame passes through here. */
  connect(connection: number): void {
    const { child, connections } = (this.running ??= this.start());
    const { port1, port2 } = new MessageChannelMain();
    connections.push(connection);
    child.postMessage(PORT_CHANNEL, [port1]);
    this.window.frame.webContents.postMessage(PORT_CHANNEL, connection, [port2]);
  }

  private start(): Running {
    const child = utilityProcess.fork(this.entry, [], { serviceName: 'Wavefan Solver' });
    const connections: number[] = [];
    // Without a listener this event would throw here. `exit` follows it.
    child.on('error', (type, location) => console.error(`Solver: ${type} at ${location}`));
    child.once('exit', (code) => {
      this.running = undefined;
      const cause = `its process exited with code ${code}`;
      this.window.notify({ type: 'solver-ended', connections, cause });
    });
    return { child, connections };
  }
}
