import type { Quantity } from './spec';

export function formatNumber(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e6 || size < 1e-5)) {
    return Number(value.toPrecision(digits)).toExponential().replace('+', '').replaceAll('-', '−');
  }
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return String(rounded).replace('-', '−');
}

export function formatValue(value: number | null | undefined, quantity: Quantity, digits = 4): string {
  if (value == null) {
    return '–';
  }
  if (quantity.categories.length > 0) {
    return quantity.categories[Math.round(value)] ?? '–';
  }
  const space = quantity.unit === '' || quantity.unit === '°' ? '' : '\u00a0';
  return formatNumber(value, digits) + space + quantity.unit;
}
