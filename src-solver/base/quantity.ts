/** Something that is shown by name: `key` in files, `symbol` and `subscript` on screen. */
export interface Quantity {
  key: string;
  symbol: string;
  subscript?: string;
  title: string;
}
