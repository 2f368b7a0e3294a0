import bidiFactory from 'bidi-js';

const bidi = bidiFactory();
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Nko}]/u;

/**
 * Splits a text into stretches of one direction, and gives them from left to right. Fontkit shapes
 * each, and reverses one that has a right-to-left script, but knows nothing of mixed text.
 */
export function directedStretches(text: string): string[] {
  if (!RIGHT_TO_LEFT.test(text)) return [text];
  const embedding = bidi.getEmbeddingLevels(text);
  const { levels } = embedding;
  const mirrored = bidi.getMirroredCharactersMap(text, levels);
  const stretches: number[][] = [];
  for (const index of bidi.getReorderedIndices(text, embedding)) {
    const last = stretches.at(-1);
    if (last && levels[last[0]] === levels[index]) last.push(index);
    else stretches.push([index]);
  }
  return stretches.map((indices) => {
    const written = indices
      .toSorted((a, b) => a - b)
      .map((index) => mirrored.get(index) ?? text[index])
      .join('');
    // Arabic digits run from the left, and punctuation alone may run from the right.
    const isReversedRightly = RIGHT_TO_LEFT.test(written) === (levels[indices[0]] % 2 === 1);
    return isReversedRightly ? written : [...written].reverse().join('');
  });
}
