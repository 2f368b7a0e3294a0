// The build serves this module: see build/trace-plugin.ts.
declare module '*/passes?traced' {
  export const passesFor: typeof import('../passes').passesFor;
}
