import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { ɵimportMessages, ɵinjectMessages } from 'ngx-treelist';
import type { FileMessage, ImportedTree, ImportHierarchy } from 'ngx-treelist/io';
import { injectFileText } from './file-text';
import { ImportSession } from './import-session';

/** Says why the preview has its hierarchy, and offers the file's other likely ones. */
@Component({
  selector: 'tl-import-hierarchy-reason',
  template: `
    <p #reasonText class="tl-import-reason tl-import-sentence" tabindex="-1">{{ fileText(reason()) }}</p>
    @if (others().length) {
      <div class="tl-import-others" role="group" [attr.aria-label]="messages().importAlternatives">
        <span aria-hidden="true">{{ messages().importAlternatives }}</span>
        @for (other of others(); track other.hierarchy) {
          <button type="button" class="tl-button" (click)="use(other.hierarchy)">
            {{ kindNames()[other.hierarchy.kind] }}
            <small class="tl-import-sentence">{{ fileText(other.reason) }}</small>
          </button>
        }
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HierarchyReason {
  readonly tree = input.required<ImportedTree>();
  readonly kindNames = input.required<Record<ImportHierarchy['kind'], string>>();

  private readonly session = inject(ImportSession);
  private readonly reasonText = viewChild.required<ElementRef<HTMLElement>>('reasonText');
  protected readonly messages = ɵinjectMessages(ɵimportMessages);
  protected readonly fileText = injectFileText();

  private readonly candidates = computed(
    (): readonly { hierarchy: ImportHierarchy; reason: FileMessage }[] => {
      const guess = this.session.guess();
      if (!guess) return [];
      const { hierarchy, hierarchyReason: reason, hierarchyCandidates } = guess;
      // A flat guess is no candidate, but the user must be able to go back to it.
      return hierarchy.kind === 'none'
        ? [{ hierarchy, reason }, ...hierarchyCandidates]
        : hierarchyCandidates;
    },
  );
  private readonly inUse = computed(() =>
    this.candidates().find(
      ({ hierarchy }) => JSON.stringify(hierarchy) === JSON.stringify(this.tree().hierarchy),
    ),
  );
  protected readonly reason = computed(() => this.inUse()?.reason ?? this.tree().hierarchyReason);
  protected readonly others = computed(() =>
    this.candidates().filter((candidate) => candidate !== this.inUse()),
  );

  protected use(hierarchy: ImportHierarchy): void {
    // The button is about to be removed, so the focus moves to the sentence that describes the new hierarchy.
    this.reasonText().nativeElement.focus();
    this.session.correct({ hierarchy });
  }
}
