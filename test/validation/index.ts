// Prints the tables of docs/validation.md. With --write it puts them into that page.
// Names choose some of them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { exactCost, exactTubes, randomTubes } from './exact';
import { flows, smoothOrders } from './flows';
import { acoustics, damping, twoLayer } from './further-systems';
import { hardTubes, orders, paper } from './schemes';
import { forms, scores } from './scores';

const PAGE = join(import.meta.dirname, '..', '..', 'docs', 'validation.md');

/** Each gives its rows. The cost comes first, while the exact solver is still cold. */
const TABLES = {
  exactCost,
  scores,
  forms,
  smoothOrders,
  flows,
  paper,
  hardTubes,
  exactTubes,
  randomTubes,
  orders,
  acoustics,
  damping,
  twoLayer,
};

async function formatted(text) {
  return format(text, { ...(await resolveConfig(PAGE)), parser: 'markdown' });
}

function markdown(rows) {
  const header = Object.keys(rows[0]);
  const lines = [header, header.map(() => '---'), ...rows.map(Object.values)];
  return formatted(lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n'));
}

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, 'athena-hlld': { type: 'string' } },
  allowPositionals: true,
});
let page = readFileSync(PAGE, 'utf8');
for (const [name, measure] of Object.entries(TABLES)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const table = await markdown(measure(values));
  console.log(table);
  const place = new RegExp(`(?<=<!-- ${name} -->).*?(?=<!-- end -->)`, 's');
  if (!place.test(page)) throw new Error(`${PAGE} has no place for the table ${name}.`);
  page = page.replace(place, () => `\n\n${table}\n`);
}
if (values.write) writeFileSync(PAGE, await formatted(page));
