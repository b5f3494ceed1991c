/** Orders by code unit, so that a bundle does not depend on the machine's locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : +(a > b));
