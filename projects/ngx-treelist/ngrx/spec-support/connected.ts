import { NgZone, provideZoneChangeDetection } from '@angular/core';
import { ComponentFixtureAutoDetect, TestBed } from '@angular/core/testing';
import { Actions, createEffect, provideEffects } from '@ngrx/effects';
import { provideStore, Store } from '@ngrx/store';
import { createTreeListFeature, provideTreeListFeature, TreeListStoreModule } from 'ngx-treelist/ngrx';
import 'zone.js';
import { mount, nextTask, produce } from '../../src/spec-support/mount';
import { ChangePage } from '../../src/spec-support/change-page';

export const runtimeChecks = {
  strictStateImmutability: true,
  strictActionImmutability: true,
  strictStateSerializability: true,
  strictActionSerializability: true,
  strictActionWithinNgZone: true,
  strictActionTypeUniqueness: true,
};
let features = 0;

export const featureOf = (source = {}, config = {}) =>
  createTreeListFeature<any>({
    name: `produce${features++}`,
    parentIdField: 'parentId',
    dataSource: () => ({ load: produce, ...source }),
    ...config,
  });
export const list = (name = 'feature') => `
  <tl-tree-list [tlStore]="${name}" editMode="inline" defaultExpanded sortable selectionMode="multiple">
    <tl-column field="name" /><tl-column field="price" type="number" />
  </tl-tree-list>`;

/** Pending requests keep a zone unstable, so this does not wait for stability. */
export class ZonePage extends ChangePage {
  override async settle() {
    await nextTask();
    this.fixture.detectChanges();
  }
}

// `strictActionWithinNgZone` needs a real zone. The browser tests cover the same path without one.
export function useZone() {
  TestBed.configureTestingModule({
    providers: [provideZoneChangeDetection(), { provide: ComponentFixtureAutoDetect, useValue: true }],
  });
}

export async function connected({
  source = {},
  config = {},
  reviewers = [] as any[],
  template = list(),
  fields = {},
} = {}) {
  const feature = featureOf(source, config);
  const effects = reviewers.map(([kinds, reviewer]) => ({
    run: createEffect(() => feature.review(kinds, reviewer), { functional: true }),
  }));
  TestBed.configureTestingModule({
    providers: [
      provideStore({}, { runtimeChecks }),
      provideTreeListFeature(feature),
      provideEffects(effects),
    ],
  });
  const zone = TestBed.inject(NgZone);
  const store = TestBed.inject(Store);
  const seen: any[] = [];
  TestBed.inject(Actions).subscribe((action) => seen.push(action));
  const page = new ZonePage((await mount(template, { feature, ...fields }, [TreeListStoreModule])).fixture);
  await page.settle();
  const dispatch = async (action) => (zone.run(() => store.dispatch(action)), page.settle());
  const state = () => store.selectSignal(feature.selectState)();
  return {
    page,
    feature,
    state,
    dispatch,
    select: (selector) => store.selectSignal(selector)(),
    names: () => state().rows.map(({ name }) => name),
    answers: () =>
      seen
        .filter(({ request }) => request)
        .map(({ type, request }) => `${request.command} ${type.split(' ').at(-1)}`),
    update: (id: string, key: number, changes: object) => {
      const originalItem = state().rows.find((row) => row.id === key);
      const request = {
        id,
        command: 'update' as const,
        key,
        parentKey: 1,
        originalItem,
        changes: { ...changes },
        item: { ...originalItem, ...changes },
      };
      return dispatch(feature.actions.updateRequested({ request }));
    },
  };
}
