import { strings } from '@angular-devkit/schematics';
import type { ListPlan } from '../list-plan';

interface Names {
  readonly row: string;
  readonly data: string;
  readonly validators: string;
  readonly samples: string;
  readonly feature: string;
  /** The module that registers the feature. */
  readonly storeModule: string;
}

/** What the generated files export. */
export function namesOf({ stem, typeStem, constantStem }: ListPlan): Names {
  return {
    row: `${typeStem}Row`,
    data: `${typeStem}Data`,
    validators: `${constantStem}_VALIDATORS`,
    samples: `${constantStem}_SAMPLES`,
    feature: `${strings.camelize(stem)}Feature`,
    storeModule: `${typeStem}StoreModule`,
  };
}
