import { InputError } from '../../../base/errors';
import { quote } from '../../../base/wording';
import { TableBuilder, type Table } from '../builder';
import { filledWidth } from '../dialect';
import { findLayout, type Layout } from '../layout';
import { contentLines, type Line } from '../lines';
import { statedTime } from '../times';

/** The rows must start within this many lines that are not comments. */
const HEAD_LINES = 100;
const MOST_COMMENTS = 10_000;

function readHead(text: string): Line[] {
  const head: Line[] = [];
  let content = 0;
  for (const line of contentLines(text)) {
    head.push(line);
    if ((!line.isComment && ++content === HEAD_LINES) || head.length > MOST_COMMENTS) break;
  }
  return head;
}

function readRows(text: string, { split, width, paddedWidth, header, firstRow }: Layout): Table {
  const builder = new TableBuilder(Array.from({ length: width }, (_, k) => header?.names[k] ?? ''));
  for (const { number: line, text: row, isComment } of contentLines(text)) {
    if (isComment || line < firstRow) continue;
    const remark = row.indexOf(' #');
    const fields = split(remark < 0 ? row : row.slice(0, remark));
    if (fields.length < width || filledWidth(fields) > paddedWidth) {
      const message = `The table has ${width} columns, but this row has ${filledWidth(fields)}: ${quote(row.trim())}.`;
      throw new InputError({ line, message });
    }
    for (let k = 0; k < width; k++) builder.add(k, fields[k], line);
  }
  return builder.finish();
}

/** Reads columns of numbers that are parted by commas, semicolons, tabs or spaces. */
export function readDelimited(text: string, fewestNumbers = 2): Table | undefined {
  const head = readHead(text);
  const layout = findLayout(head, fewestNumbers);
  if (!layout) return undefined;
  const above = head.filter(({ number }) => number < layout.firstRow).map((line) => line.text);
  const notes = layout.header?.skipsLabels
    ? ['The header is one name short, so the first column is taken to label the rows.']
    : [];
  return { ...readRows(text, layout), time: statedTime(above), notes };
}
