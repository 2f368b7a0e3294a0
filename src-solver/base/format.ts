const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A number for a column, in ASCII and with all its digits, so that it lines up with others. */
export function formatDigits(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(value)) return String(value);
  if (size < 1e-3 || size >= 1e6) return value.toExponential(digits - 1);
  const text = value.toPrecision(digits);
  return text.includes('e') ? String(Number(text)) : text;
}

/** A number for a message, in ASCII and without trailing zeros. */
export function formatNumber(value: number, digits = 5): string {
  return formatDigits(value, digits).replace(/(\.\d*[1-9])0+(?=e|$)|\.0+(?=e|$)/, '$1');
}

export const withMinusSign = (text: string): string => text.replaceAll('-', '−');

export function powerOfTen(exponent: number): string {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS[+digit]);
  return `10${exponent < 0 ? '⁻' : ''}${digits}`;
}

/** A number for a figure: −1.5×10⁻⁷. */
export function typesetNumber(value: number, digits = 5): string {
  const [mantissa, exponent] = formatNumber(value, digits).split('e');
  return withMinusSign(mantissa) + (exponent ? `×${powerOfTen(+exponent)}` : '');
}
