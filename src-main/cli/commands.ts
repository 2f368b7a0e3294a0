import type { Command } from 'commander';

interface CommandEntry {
  name: string;
  summary: string;
  /** Called only for the command that was asked for, so none pays for another's imports. */
  load(): Promise<{ define(command: Command): void }>;
}

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: 'presets',
    summary: 'list the presets, or print one as a case file',
    load: () => import('./presets'),
  },
  {
    name: 'run',
    summary: 'solve a case with each of its schemes, and print their errors',
    load: () => import('./run'),
  },
  {
    name: 'exact',
    summary: 'print the exact solution of a case, or write it as a table',
    load: () => import('./exact'),
  },
  {
    name: 'compare',
    summary: 'measure another code’s tables against the exact solution',
    load: () => import('./compare'),
  },
  {
    name: 'figure',
    summary: 'solve a case and draw it as PNG, SVG or PDF',
    load: () => import('./figure'),
  },
  {
    name: 'dissipation',
    summary: 'draw the dissipation d(ν) of each flux',
    load: () => import('./dissipation'),
  },
  {
    name: 'sweep',
    summary: 'solve a case for many values of its parameters, in a folder that can be continued',
    load: () => import('./sweep'),
  },
  {
    name: 'merge',
    summary: 'gather the shards of a sweep',
    load: () => import('./merge'),
  },
  {
    name: 'converge',
    summary: 'solve a case on several grids, and print the observed orders',
    load: () => import('./converge'),
  },
];
