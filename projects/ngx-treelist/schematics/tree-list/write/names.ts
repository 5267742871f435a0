import { strings } from '@angular-devkit/schematics';
import type { ListPlan } from '../list-plan';

interface Names {
  readonly row: string;
  readonly data: string;
  readonly validators: string;
  readonly samples: string;
  readonly feature: string;
  /** The function or module that registers the feature. */
  readonly registration: string;
  /** That, as it stands among providers or imports. */
  readonly storeEntry: string;
}

/** What the generated files export. */
export function namesOf({ stem, typeStem, constantStem, store }: ListPlan): Names {
  const registration = store === 'modules' ? `${typeStem}StoreModule` : `provide${typeStem}Store`;
  return {
    row: `${typeStem}Row`,
    data: `${typeStem}Data`,
    validators: `${constantStem}_VALIDATORS`,
    samples: `${constantStem}_SAMPLES`,
    feature: `${strings.camelize(stem)}Feature`,
    registration,
    storeEntry: store === 'modules' ? registration : `${registration}()`,
  };
}
