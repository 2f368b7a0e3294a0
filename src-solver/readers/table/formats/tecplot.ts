import { InputError } from '../../../base/errors';
import { TableBuilder, type Table } from '../builder';
import { contentLines, type Line } from '../lines';
import { statedTime } from '../times';

/* Tecplot's ASCII files: VARIABLES, then zones that list their values by point or by variable. */

const HEAD_LENGTH = 20_000;
const IS_DATA = /^\s*[-+−.\d]/;

interface Zone {
  header: string;
  rows: Line[];
}

const fieldsOf = ({ text }: Line): string[] => text.match(/[^\s,]+/g) ?? [];

function zonesOf(text: string): Zone[] {
  const zones: Zone[] = [];
  for (const line of contentLines(text)) {
    const zone = zones.at(-1);
    if (line.isComment) continue;
    if (/^\s*ZONE\b/i.test(line.text)) zones.push({ header: line.text, rows: [] });
    else if (zone && (zone.rows.length > 0 || IS_DATA.test(line.text))) zone.rows.push(line);
    else if (zone) zone.header += ` ${line.text}`;
  }
  return zones.filter(({ rows }) => rows.length > 0);
}

/** Adds the values of a zone, and gives the number of its points. */
function readZone(builder: TableBuilder, width: number, { header, rows }: Zone): number {
  const refuse = (message: string): never => {
    throw new InputError({ line: rows[0].number, message });
  };
  const settings = header.replace(/"[^"]*"/g, '');
  if (/CELLCENTERED|=\s*FE|VARSHARELIST|PASSIVEVARLIST/i.test(settings))
    refuse('Only ordered Tecplot zones with every variable at every point are read.');
  const extents = [...settings.matchAll(/\b[IJK]\s*=\s*(\d+)/gi)].map(([, n]) => Number(n));
  const count = rows.reduce((sum, row) => sum + fieldsOf(row).length, 0);
  const points = extents.length > 0 ? extents.reduce((a, b) => a * b) : Math.ceil(count / width);
  if (count !== points * width)
    refuse(`This zone has ${count} values, not ${width} for each of ${points} points.`);
  const packing = /=\s*(POINT|BLOCK)/i.exec(settings)?.[1].toUpperCase();
  const isByPoint = packing ? packing === 'POINT' : fieldsOf(rows[0]).length === width;
  let index = 0;
  for (const row of rows) {
    for (const field of fieldsOf(row)) {
      builder.add(isByPoint ? index % width : Math.floor(index / points), field, row.number);
      index++;
    }
  }
  return points;
}

export function readTecplot(text: string): Table | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  const from = head.search(/^[ \t]*VARIABLES\s*=/im);
  const to = head.search(/^[ \t]*ZONE\b/im);
  if (from < 0 || to < from) return undefined;
  const [list] = head
    .slice(head.indexOf('=', from) + 1, to)
    .replace(/^[ \t]*#.*/gm, '')
    .split(/^[ \t]*(?:\w*AUXDATA|TITLE|FILETYPE)\b/im);
  const names = [...list.matchAll(/"([^"]*)"|'([^']*)'|[^\s,]+/g)].map(
    ([bare, double, single]) => double ?? single ?? bare,
  );
  if (names.length === 0) return undefined;
  const zones = zonesOf(text);
  const times = zones.map(({ header }) => statedTime([header]));
  const hasTimes = times.every((time) => time !== undefined);
  const builder = new TableBuilder(hasTimes ? [...names, 'time'] : names);
  zones.forEach((zone, k) => {
    const points = readZone(builder, names.length, zone);
    for (let i = 0; hasTimes && i < points; i++) builder.add(names.length, times[k], 0);
  });
  return { ...builder.finish(), time: statedTime(head.slice(0, from).split('\n')) };
}
