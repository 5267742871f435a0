interface FieldDescription {
  readonly id: string;
  readonly label: string;
  readonly errorsId: string;
  readonly hasErrors: boolean;
  readonly isRequired: boolean;
}

/** Gives an editor's field its name, its state and its messages, as far as it has none of its own. */
export function describeField(
  field: HTMLElement,
  { id, label, errorsId, hasErrors, isRequired }: FieldDescription,
): void {
  const idsIn = (attribute: string): string[] =>
    field.getAttribute(attribute)?.split(' ').filter(Boolean) ?? [];
  field.id ||= id;
  field.setAttribute('aria-describedby', [...new Set([...idsIn('aria-describedby'), errorsId])].join(' '));
  field.setAttribute('aria-invalid', String(hasErrors));
  if (!field.matches('[aria-label], [aria-labelledby]')) field.setAttribute('aria-label', label);
  if (isRequired && field.matches('input, select, textarea, [role="combobox"]'))
    field.setAttribute('aria-required', 'true');
}

/** Whether an editor needs a key for its open list. Enter is needed only if there is an option to take. */
export function isForOpenList({ key, target }: KeyboardEvent): boolean {
  const field = target as Element;
  if (key === 'Tab' || !field.matches('[aria-expanded="true"]')) return false;
  return (
    key !== 'Enter' || !field.matches('input:not([aria-activedescendant]), input[aria-activedescendant=""]')
  );
}
