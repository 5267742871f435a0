import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { ɵimportMessages, ɵinjectMessages } from 'ngx-treelist';
import { encodingName } from './encodings';
import { ImportSession } from './import-session';

/** Shows a few of the file's words in each encoding that it may be in. The likeliest holds unless the user objects. */
@Component({
  selector: 'tl-import-encoding-question',
  template: `
    @if (session.encodings().length) {
      <form class="tl-import-question" [class.tl-doubt]="!session.options().encoding">
        <fieldset>
          <legend>{{ messages().importWhichEncoding }}</legend>
          @for (candidate of session.encodings(); track candidate.encoding) {
            <label>
              <input
                type="radio"
                name="encoding"
                class="tl-checkbox"
                [checked]="candidate.encoding === encoding()"
                (change)="session.correctTable({ encoding: candidate.encoding })"
                (keydown.enter)="$event.preventDefault()"
              /><span dir="auto">{{ candidate.sample }}</span
              >&ngsp;<bdi>{{ nameOf(candidate.encoding) }}</bdi>
            </label>
          }
        </fieldset>
      </form>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EncodingQuestion {
  /** The one in use. */
  readonly encoding = input.required<string | undefined>();

  protected readonly session = inject(ImportSession);
  protected readonly messages = ɵinjectMessages(ɵimportMessages);
  protected readonly nameOf = encodingName;
}
