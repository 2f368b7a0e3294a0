import { CHANNEL_PRESETS } from './channels';
import { CUSTOM_PRESETS } from './custom';
import { EULER_PRESETS } from './euler';
import { GAS_FLOW_PRESETS } from './gas-flows';
import { MANUFACTURED_MHD } from './manufactured';
import { MHD_PRESETS } from './mhd';
import { MOMENTS13_PRESETS } from './moments13';
import type { Preset as Ungrouped } from './preset';
import { SCALAR_PRESETS } from './scalar';
import { SHALLOW_WATER_PRESETS } from './shallow-water';
import { TWO_LAYER_PRESETS } from './two-layer';

export interface Preset extends Ungrouped {
  /** The heading that it is listed under. */
  group: string;
}

const GROUPS = {
  'Ideal MHD': [...MHD_PRESETS, MANUFACTURED_MHD],
  'Gas: shock tubes and waves': EULER_PRESETS,
  'Gas: nozzles, spheres, gravity and walls': GAS_FLOW_PRESETS,
  'Shallow water: dam breaks': SHALLOW_WATER_PRESETS,
  'Shallow water: beds and rivers': CHANNEL_PRESETS,
  'Scalar laws': SCALAR_PRESETS,
  'Two-layer shallow water': TWO_LAYER_PRESETS,
  '13-moment equations': MOMENTS13_PRESETS,
  'Laws given by formulas': CUSTOM_PRESETS,
};

/** The first is the paper's problem. The first of each system is where a new case of it starts. */
export const PRESETS: readonly Preset[] = Object.entries(GROUPS).flatMap(([group, presets]) =>
  presets.map((preset) => ({ ...preset, group })),
);

export function findPreset(name: string): Preset | undefined {
  return PRESETS.find((preset) => preset.name === name);
}

/** Lower case, without accents and with plain dashes, so that "toth" and "brio-wu" are found. */
const folded = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{M}|['’]/gu, '')
    .replace(/\p{Pd}/gu, ' ')
    .toLowerCase();

/** The presets whose name, title, source, group or system has every word of the query. */
export function searchPresets(query: string): Preset[] {
  const words = folded(query).split(/\s+/);
  return PRESETS.filter(({ name, title, source, group, document }) => {
    const text = folded([name, title, source, group, document.system.type].join(' '));
    return words.every((word) => text.includes(word));
  });
}
