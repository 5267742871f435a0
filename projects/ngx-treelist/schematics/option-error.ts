import { SchematicsException } from '@angular-devkit/schematics';

export function optionError(option: string, problem: string): SchematicsException {
  return new SchematicsException(`Invalid --${option}: ${problem}`);
}
