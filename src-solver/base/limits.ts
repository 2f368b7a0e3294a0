/** Input past these is refused before any work is done on it. */
export const LIMITS = {
  cells: 4_000_000,
  schemes: 64,
  outputTimes: 1000,
  /** Cells times output times, for one scheme. */
  outputCells: 20_000_000,
  sourceTerms: 12,
  studyRuns: 100_000,
  fileBytes: 100_000_000,
  formulaLength: 10_000,
  formulaDepth: 200,
  customVariables: 32,
  imagePixels: 16_384,
} as const;
