import { AbstractControl, AsyncValidatorFn, FormControl, FormGroup } from '@angular/forms';
import { catchError, defaultIfEmpty, defer, finalize, of } from 'rxjs';
import type { TreeListColumn } from '../model/column';

/**
 * A validator that fails would leave its control pending for good, and the row impossible to save.
 * `onSettled` is needed because a form directive can restart a validator without the form's events telling of it.
 */
export function guardedValidator(validator: AsyncValidatorFn, onSettled: () => void): AsyncValidatorFn {
  return (control) =>
    defer(() => validator(control)).pipe(
      catchError(() => of({ checkFailed: true })),
      defaultIfEmpty(null),
      finalize(() => queueMicrotask(onSettled)),
    );
}

/** A control for each column. Dotted fields make nested groups, so `form.get(field)` finds them. */
export function formFromColumns<T>(columns: readonly TreeListColumn<T>[], item: T): FormGroup {
  const form = new FormGroup({});
  for (const column of columns) {
    const names = column.field().split('.');
    let group: AbstractControl = form;
    for (const name of names.slice(0, -1)) {
      if (group instanceof FormGroup && !Object.hasOwn(group.controls, name))
        group.setControl(name, new FormGroup({}));
      group = group.get([name]) ?? group;
    }
    if (!(group instanceof FormGroup) || Object.hasOwn(group.controls, names.at(-1)!)) continue;
    // Boxed, since a value that looks like `{ value, disabled }` would be taken for a control's state.
    const state = { value: column.read()(item) ?? null, disabled: false };
    const control = new FormControl(state, [...column.validators()]);
    control.setAsyncValidators([...column.asyncValidators()]);
    group.controls[names.at(-1)!] = control;
    control.setParent(group);
  }
  return form;
}

/** The form's controls by dotted field. */
export function controlsOf(group: FormGroup, prefix = ''): [string, AbstractControl][] {
  return Object.entries(group.controls).flatMap(([name, control]): [string, AbstractControl][] =>
    control instanceof FormGroup ? controlsOf(control, `${prefix}${name}.`) : [[prefix + name, control]],
  );
}

/** The control for a field, in any case, or the one that holds it, as `tags` holds `tags.0`. */
export function controlAt(form: FormGroup, field: string): AbstractControl | undefined {
  const path = `${field.toLowerCase().replace(/\[(\d+)\]/g, '.$1')}.`;
  const controls = controlsOf(form);
  return (controls.find(([name]) => name === field) ??
    controls.find(([name]) => path.startsWith(`${name.toLowerCase()}.`)))?.[1];
}

/** A group's controls and nested groups, each before the group that holds it, and then the group itself. */
export function partsOf(control: AbstractControl): AbstractControl[] {
  const children = control instanceof FormGroup ? Object.values<AbstractControl>(control.controls) : [];
  return [...children.flatMap(partsOf), control];
}
