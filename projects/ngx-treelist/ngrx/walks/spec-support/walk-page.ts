import { ApplicationRef, Component, signal } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { createEntityAdapter } from '@ngrx/entity';
import { signalStore } from '@ngrx/signals';
import { createFeatureSelector, createReducer, on, provideStore, Store } from '@ngrx/store';
import { TreeList, TreeListModule } from 'ngx-treelist';
import {
  applyRowsChange,
  createTreeListFeature,
  provideTreeListFeature,
  TreeListStore,
} from 'ngx-treelist/ngrx';
import { TreeListSignalStore, withTreeList } from 'ngx-treelist/signals';
import { ListedRows } from '../../../src/model/listed-rows';
import { Rows } from '../../../src/model/rows';
import { DataShape, WalkServer } from './walk-server';

export interface Setup {
  readonly mode: 'incell' | 'inline' | 'popup' | 'batch' | 'always open';
  readonly target:
    | 'events'
    | 'events with a reload'
    | 'store'
    | 'optimistic store'
    | 'entity store'
    | 'optimistic entity store'
    | 'signals'
    | 'optimistic signals'
    | 'server'
    | 'store and server';
  readonly shape: DataShape;
}

const FIELDS = { flat: { parentIdField: 'parentId' }, nested: { childrenField: 'children' } };
const adapter = createEntityAdapter<any>();
const hosts = new Map<string, any>();
const channel = new MessageChannel();

/** Unlike a timer, this is not slowed down when it is nested. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => ((channel.port1.onmessage = resolve), channel.port2.postMessage(0)));
}

function templateFor({ mode, target, shape }: Setup, isLazy: boolean): string {
  const [field, name] = Object.entries(FIELDS[shape] ?? { pathField: 'path' })[0];
  const saves = ['Create', 'Update', 'Delete', 'Move', 'BatchSave'].map(
    (event) => `(on${event})="page.save($event)"`,
  );
  const attributes = [
    target.startsWith('events') && `[(data)]="page.data" ${field}="${name}" ${saves.join(' ')}`,
    target.startsWith('events') && isLazy && '[loadChildren]="page.loadChildren"',
    target.includes('store') && '[tlStore]="page.feature"',
    target.includes('signals') && '[tlSignalStore]="page.signalStore"',
    target.includes('server') && '[serverSource]="page.source"',
    isLazy && 'hasChildren',
    !target.includes('server') && '[(groupBy)]="page.groupBy"',
  ];
  return `
    <tl-tree-list editMode="${mode === 'always open' ? 'incell' : mode}" style="width: 600px; height: 1000px" defaultExpanded
      undoable cellRanges fillHandle pasteAddsRows copyable selectionMode="multiple" bulkEdit
      (onAdd)="page.onAdd($event)" (onCancel)="page.events.push($event)" (onStage)="page.onStage($event)" ${attributes.filter(Boolean).join(' ')}>
      <tl-column field="name" /><tl-column field="value" ${mode === 'always open' ? 'alwaysOpen' : ''} /><tl-column field="note" />
    </tl-tree-list>`;
}

/** A real list, wired to the walk's server as an app would wire it. It needs Jasmine's clock. */
export class WalkPage {
  readonly data = signal<any[]>([]);
  readonly groupBy = signal<string[]>([]);
  readonly events: any[] = [];
  readonly source: object;
  readonly feature: any;
  readonly signalStore: any;
  readonly loadChildren = (_, { key }) => this.server.read(key);
  onAdd: (event) => void = () => undefined;
  onStage: (event) => void = () => undefined;
  private readonly fixture: ComponentFixture<any>;

  constructor(
    readonly setup: Setup,
    readonly server: WalkServer,
  ) {
    const write = (_, request) => server.write(request);
    this.source = server.source();
    const config = {
      optimistic: setup.target.includes('optimistic'),
      ...(FIELDS[setup.shape] ?? { pathField: 'path' }),
      timeout: 1e9,
      dataSource: () => ({
        ...(!setup.target.includes('server') && { load: () => server.read() }),
        ...(server.isLazy && { loadChildren: (_, key) => server.read(key) }),
        create: write,
        update: write,
        delete: write,
        saveBatch: write,
        move: (request) => server.write(request),
      }),
    };
    const rows = setup.target.includes('entity')
      ? adapter.getSelectors(createFeatureSelector<any>('entities')).selectAll
      : undefined;
    this.feature = createTreeListFeature<any>({ name: 'people', rows, ...config });
    const entities = createReducer(
      adapter.getInitialState(),
      on(this.feature.actions.rowsChanged, (state, change: any) => applyRowsChange(adapter, state, change)),
    );
    TestBed.resetTestingModule();
    const runtimeChecks = { strictStateSerializability: true, strictActionSerializability: true };
    if (setup.target.includes('store'))
      TestBed.configureTestingModule({
        providers: [provideStore({ entities }, { runtimeChecks }), provideTreeListFeature(this.feature)],
      });
    if (setup.target.includes('signals'))
      this.signalStore = TestBed.inject(signalStore({ providedIn: 'root' }, withTreeList<any>(config)));
    const template = templateFor(setup, server.isLazy);
    if (!hosts.has(template))
      hosts.set(
        template,
        Component({
          selector: `tl-walk-${hosts.size}`,
          template,
          imports: [TreeListModule, TreeListStore, TreeListSignalStore],
        })(class {}),
      );
    this.data.set(server.listing());
    this.fixture = TestBed.createComponent(hosts.get(template));
    this.fixture.componentInstance.page = this;
    this.fixture.detectChanges();
  }

  get list(): TreeList<any> {
    return this.get(TreeList);
  }

  get(token): any {
    return this.fixture.debugElement.children[0].injector.get(token);
  }

  /** The rows that the user sees, and can aim at. */
  shown(): { key: any; item: any; node: number; isPlaceholder?: boolean }[] {
    return this.get(ListedRows)
      .slice(0, 25)
      .filter(({ node, isPlaceholder }) => node > 0 || isPlaceholder);
  }

  branchOf(key: unknown): any[] {
    const { index } = this.get(Rows).model();
    return index.find(key) < 0 ? [] : index.itemsOf(index.hierarchy.subtree(index.find(key)));
  }

  outline(node = 0): string {
    const { index } = this.get(Rows).model();
    const line = (child) => {
      const { name, value, note } = index.items[child];
      return `${index.keyOf(child)} ${name}:${value ?? ''}:${note ?? ''}(${this.outline(child)})`;
    };
    return [...index.childrenOf(node)].map(line).join(' ');
  }

  save(event): void {
    const saving = this.server.write(event);
    event.waitUntil(
      this.setup.target === 'events' ? saving : saving.then(async (reply) => (await this.reload(), reply)),
    );
  }

  async reload(): Promise<void> {
    if (this.setup.target === 'server') return this.server.memory.events.next({ type: 'reset' });
    if (this.signalStore) return this.signalStore.load();
    if (this.setup.target.includes('store'))
      return TestBed.inject(Store).dispatch(this.feature.actions.load());
    // What an app binds is the truth, so this app binds nothing stale.
    await this.server.delay();
    this.data.set(this.server.listing());
  }

  async settle(): Promise<void> {
    await nextTask();
    jasmine.clock().tick(101);
    // The user keeps their own value in a conflict, and deletes all the same.
    document
      .querySelector<HTMLElement>('tl-conflict-dialog .tl-primary, tl-question-dialog .tl-danger')
      ?.click();
    TestBed.inject(ApplicationRef).tick();
    await nextTask();
  }
}
