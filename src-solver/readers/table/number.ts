const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][+-]?\d+)?$/i;
/** Fortran leaves out the letter where the exponent has three digits: 1.0-100. */
const BARE_EXPONENT = /^([+-]?\d*\.\d+)([+-]\d{3})$/;

/** A number as programs and spreadsheets write it, or NaN. */
export function readNumber(field: string): number {
  const plain = /^[-+\d.eE]+$/.test(field) ? Number(field) : NaN;
  if (Number.isFinite(plain)) return plain;
  const text = field.replaceAll('−', '-').replace(BARE_EXPONENT, '$1e$2');
  const value = NUMBER.test(text) ? Number(text.replace(',', '.').replace(/d/i, 'e')) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export const isNumber = (field: string): boolean => !Number.isNaN(readNumber(field));
