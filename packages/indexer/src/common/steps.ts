/**
 * Sizes that follow from a whole site are rounded to coarse steps. Otherwise every edit would move them a
 * little, and with them every file.
 */

export const powerOfTwoAbove = (value: number): number => 2 ** Math.ceil(Math.log2(Math.max(1, value)));

export const powerOfTwoBelow = (value: number): number => 2 ** Math.floor(Math.log2(Math.max(1, value)));

const STEP = 1.1;

/** The first of the factors 1, 1.1, 1.21 and so on that is not below `value`. */
export const stepAbove = (value: number): number => STEP ** Math.ceil(Math.log(value) / Math.log(STEP));

/** The factors 1, 1.1, 1.21 and so on without end, from the last that is not above `least`. */
export function* growingFactors(least: number): Generator<number, never> {
  const first = Math.floor(Math.log(Math.max(1, least)) / Math.log(STEP));
  for (let step = first; ; step++) yield STEP ** step;
}
