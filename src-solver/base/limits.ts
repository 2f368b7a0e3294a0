/** Input past these is refused before any work is done on it. */
export const LIMITS = {
  cells: 4_000_000,
  schemes: 64,
  studyRuns: 100_000,
  fileBytes: 100_000_000,
  formulaLength: 10_000,
  formulaDepth: 200,
  customVariables: 32,
  imagePixels: 16_384,
} as const;
