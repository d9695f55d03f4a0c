// Bounds and steps are decimals as written, so 0.3 is a multiple of 0.1. Scaled to integers, they are exact.

function split(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent = '0'] = `${value}`.split('e')
  return [BigInt(mantissa.replace('.', '')), Number(exponent) - (mantissa.split('.')[1]?.length ?? 0)]
}

export const decimalPlaces = (values: number[]): number =>
  values.filter(Number.isFinite).reduce((most, value) => Math.max(most, -split(value)[1]), 0)

export function scale(value: number, places: number): bigint {
  const [digits, exponent] = split(value)
  return digits * 10n ** BigInt(exponent + places)
}

export function isMultiple(value: number, step: number): boolean {
  const places = decimalPlaces([value, step])
  return scale(value, places) % scale(step, places) === 0n
}
