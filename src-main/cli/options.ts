/* Parsers for commander's options. It names the option in their errors. */
import { InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../src-solver/base/errors';
import { quote, suggest } from '../../src-solver/base/wording';
import { parseNumber } from '../../src-solver/formula';
import { TABLE_FORMATS } from '../../src-solver/plots/table-formats';

export function parsedBy<T>(parse: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  };
}

export function numberIn(min: number, max: number): (text: string) => number {
  return parsedBy((text) => {
    const value = parseNumber(text);
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Use a number from ${min} to ${max}.`);
  });
}

export function count(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Use a whole number, 1 or more.');
}

/** For an option that may be given again. */
export const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export const commaList = (text: string): string[] => text.split(',').map((item) => item.trim());

export function tableOption(): Option {
  return new Option('--table <FORMAT>', 'print the table in this form')
    .choices(Object.keys(TABLE_FORMATS))
    .conflicts('json');
}

/** The names of a list option, each once. */
export function chosenFrom<Name extends string>(
  known: readonly Name[],
  asked: readonly string[],
  flag: string,
): Name[] {
  return [...new Set(asked)].map((word) => {
    const name = known.find((candidate) => candidate === word);
    if (name !== undefined) return name;
    throw new InputError({
      field: flag,
      message: `There is no ${quote(word)}. ${suggest(word, known)}`,
    });
  });
}
