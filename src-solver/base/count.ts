/** Into how many pieces `separator` cuts a text, counted no further than just past `most`. */
export function countPieces(text: string, separator: string, most: number): number {
  let count = 1;
  for (
    let at = text.indexOf(separator);
    at >= 0 && count <= most;
    at = text.indexOf(separator, at + 1)
  )
    count++;
  return count;
}
