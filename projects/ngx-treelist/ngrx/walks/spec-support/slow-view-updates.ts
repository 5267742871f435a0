import { SlicedWork } from '../../../src/shared/sliced-work';

/** Has a short list take in its data as late as a long one does, while the user and the server go on. */
export function slowViewUpdates(): { isOn: boolean } {
  const setting = { isOn: false };
  const { start } = SlicedWork.prototype;
  spyOn(SlicedWork.prototype, 'start').and.callFake(function (this: any, steps) {
    if (!setting.isOn) return start.call(this, steps);
    this.steps = steps;
    this.isBusy.set(true);
    this.endPause?.();
    const timer = setTimeout(() => this.finish(), 150);
    this.endPause = () => clearTimeout(timer);
  });
  return setting;
}
