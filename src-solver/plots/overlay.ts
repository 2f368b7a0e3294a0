import type { Profile } from '../base/profile';

/** Someone else's result. */
export interface Overlay {
  name: string;
  profile: Profile;
  /** Given when it is added, so that it keeps its colour while others come and go. */
  style?: number;
  /** The name that it was read under, if it has been given another. */
  file?: string;
}

const COLORS = 8;
/** No scheme has a style from here on. The first overlay's is a solid line. */
const FIRST_STYLE = 72;

/** Overlays take the colours from the last one back, as schemes take them from the first. */
function styleInPlace(place: number): number {
  const round = Math.floor(place / COLORS);
  return FIRST_STYLE + COLORS * round + (COLORS - 1 - (place % COLORS));
}

/** The overlays, with the first free styles for those that have none. */
export function styledOverlays<Table extends Overlay>(
  overlays: readonly Table[],
): (Table & { style: number })[] {
  const taken = new Set(overlays.map(({ style }) => style));
  let place = 0;
  const free = (): number => {
    while (taken.has(styleInPlace(place))) place++;
    return styleInPlace(place++);
  };
  return overlays.map((overlay) => ({ ...overlay, style: overlay.style ?? free() }));
}
