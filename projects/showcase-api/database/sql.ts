/** A piece of SQL whose values travel as bound parameters. */
export class Sql {
  constructor(
    private readonly strings: readonly string[],
    private readonly parts: readonly unknown[],
  ) {}

  /** The statement's text. Its parameters are appended to `values`. */
  render(values: unknown[]): string {
    return this.parts.reduce<string>(
      (text, part, i) =>
        text + (part instanceof Sql ? part.render(values) : `$${values.push(part)}`) + this.strings[i + 1],
      this.strings[0],
    );
  }
}

/** Nests the parts that are `Sql` and binds all others. */
export function sql(strings: TemplateStringsArray, ...parts: unknown[]): Sql {
  return new Sql(strings, parts);
}

/** Text that becomes part of the statement. Never pass it anything from a request. */
export function trusted(text: string): Sql {
  return new Sql([text], []);
}

export function join(parts: readonly unknown[], separator = ', '): Sql {
  return new Sql([...parts.map((_, i) => (i ? separator : '')), ''], parts);
}
