import * as z from 'zod/mini';
import { figureSchema } from '../src-solver/case/figure/schema';
import { PRESETS } from '../src-solver/case/presets';
import { parseCase } from '../src-solver/case/schema';
import { schemes } from '../src-solver/case/schema/scheme';
import { evenGrid, header, listedGrid, time } from '../src-solver/case/schema/sections';
import { dataSchemas, systemSchema } from '../src-solver/case/schema/system';
import { object, type Schema } from '../src-solver/case/schema/values';
import { defineSystem, SYSTEMS } from '../src-solver/systems';
import { CUSTOM_TYPE } from '../src-solver/systems/custom/spec';
import type { System } from '../src-solver/systems/system';

function convert(schema: Schema): object {
  const converted = z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
  delete converted.$schema;
  return converted;
}

function data(system?: System): Record<string, Schema> {
  const { initial, boundary, source, exact } = dataSchemas(system);
  const condition = z.optional(z.union(Object.values(boundary)));
  return {
    initial: z.union(Object.values(initial)),
    source: z.optional(source),
    exact: z.optional(exact),
    boundary: z.optional(object({ left: condition, right: condition })),
  };
}

/** The JSON Schema of a case file, from the same parts that check a case. */
export function caseJsonSchema(): object {
  const whole = object({
    ...header,
    system: z.looseObject({ type: z.enum(SYSTEMS.map(({ type }) => type)) }),
    grid: z.union([evenGrid, listedGrid]),
    ...data(),
    time,
    schemes,
    figure: z.optional(figureSchema()),
  });
  const bySystem = SYSTEMS.map((family) => {
    const { type } = family;
    const preset = PRESETS.find(({ document }) => document.system.type === type);
    const system =
      preset && type !== CUSTOM_TYPE && defineSystem(parseCase(preset.document).system);
    return {
      if: { properties: { system: { properties: { type: { const: type } } } } },
      then: convert(z.looseObject({ system: systemSchema(family), ...(system && data(system)) })),
    };
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Wavefan case',
    allowComments: true,
    allowTrailingCommas: true,
    ...convert(whole),
    allOf: bySystem,
  };
}
