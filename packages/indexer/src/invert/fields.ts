import { BUILT_IN_FIELDS, type Field } from '../../../client/src/format/manifest.js';

/** Numbers fields as they are met, after the built-in ones. */
export class FieldList {
  readonly fields: Field[] = [];
  private readonly numbers = new Map<string, number>();

  constructor() {
    for (const name of BUILT_IN_FIELDS) this.numberOf(name);
  }

  numberOf(name: string, weight = 1): number {
    const id = `${weight} ${name}`;
    let number = this.numbers.get(id);
    if (number === undefined) {
      number = this.fields.push([name, weight]) - 1;
      this.numbers.set(id, number);
    }
    return number;
  }
}
