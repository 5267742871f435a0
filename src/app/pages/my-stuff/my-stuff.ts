import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import {
  TreeListModule,
  TreeListMount,
  TreeListMountedRow,
  TreeListNodeOptions,
  TreeViewNodeRef,
} from 'ngx-treelist';
import { iconOfFile, ICONS } from '../../data/icons';
import { CalendarEvent, DISCUSSIONS, DOCUMENTS, EVENT_NAMES } from './sources';

const documents: TreeListMount<(typeof DOCUMENTS)[number]> = {
  source: 'documents',
  under: 1,
  data: DOCUMENTS,
  mapping: {
    id: 'docId',
    parent: 'folderId',
    text: 'fileName',
    tooltip: 'note',
    category: 'kind',
    checked: 'starred',
    checkable: ({ kind }) => kind === 'file',
    icon: ({ kind, fileName }) => (kind === 'file' ? iconOfFile(fileName) : undefined),
  },
};

const discussions: TreeListMount<{ unread: boolean }> = {
  source: 'discussions',
  under: 2,
  data: DISCUSSIONS,
  mapping: {
    id: 'id',
    children: 'replies',
    text: 'subject',
    icon: () => ICONS.talk,
    color: ({ unread }) => (unread ? 'var(--accent)' : undefined),
    tooltip: ({ unread }) => (unread ? 'Unread' : undefined),
    attributes: ({ unread }) => ({ 'data-unread': unread }),
  },
};

@Component({
  selector: 'app-my-stuff',
  imports: [JsonPipe, TreeListModule],
  templateUrl: './my-stuff.html',
  styles: `
    dl {
      display: grid;
      grid-template-columns: auto 1fr;
      gap: 2px 12px;
      margin: 0;
    }
    dt {
      color: var(--muted);
    }
    dd {
      margin: 0;
    }
    pre {
      font: 0.75rem/1.5 var(--mono);
      white-space: pre-wrap;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MyStuff {
  protected readonly sections = [
    { id: 1, text: 'Documents', type: 'section' },
    { id: 2, text: 'Discussions', type: 'section' },
    { id: 3, text: 'Events', type: 'section' },
  ];
  protected readonly types: Record<string, TreeListNodeOptions> = {
    section: { checkable: false },
    folder: { icon: ICONS.folder, expandedIcon: ICONS.openFolder },
  };

  protected readonly events = signal<readonly CalendarEvent[]>([]);
  protected readonly hasDiscussions = signal(true);
  protected readonly selected = signal<TreeListMountedRow | null>(null);
  protected readonly mounts = computed<TreeListMount[]>(() => [
    documents,
    ...(this.hasDiscussions() ? [discussions] : []),
    {
      source: 'events',
      under: 3,
      data: this.events(),
      mapping: { id: 'number', text: 'what', icon: () => ICONS.calendar },
      emptyText: 'Nothing is planned',
    },
  ]);

  protected select({ source, item }: TreeViewNodeRef<unknown>): void {
    this.selected.set(source ? (item as TreeListMountedRow) : null);
  }

  protected addEvent(): void {
    const count = this.events().length;
    this.events.update((events) => [
      ...events,
      { number: count + 1, what: EVENT_NAMES[count % EVENT_NAMES.length] },
    ]);
  }
}
