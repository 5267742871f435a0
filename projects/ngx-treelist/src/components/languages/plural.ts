/** A text for each plural category that a language needs. `other` also serves any category that is left out. */
type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string };

/**
 * Picks the form that goes with `count` in a language, and puts the count in place of its `#`.
 * Keep a user's text out of the forms, because it may contain a `#` too.
 *
 * The count is written in plain digits, as in the English texts. Digit grouping depends on the list's locale,
 * which a translation does not know.
 */
export function plural(language: string, count: number, forms: PluralForms): string {
  const category = new Intl.PluralRules(language).select(count);
  return (forms[category] ?? forms.other).replace('#', String(count));
}
