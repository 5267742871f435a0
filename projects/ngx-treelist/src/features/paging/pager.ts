import { ChangeDetectionStrategy, Component, computed, inject, ViewEncapsulation } from '@angular/core';
import { injectListService } from '../../model/list-service';
import { ListedRows } from '../../model/listed-rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { Icon } from '../../shared/icon';
import { usageError } from '../../shared/input-checks';
import { TemplateSlot } from '../../shared/template-slot';
import { pagerMessages } from '../../shared/texts/pager-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { PagerModel } from './pager-model';
import { PagerTemplates, TreeListPagerState } from './pager-template';

@Component({
  selector: 'tl-pager',
  imports: [Icon, TemplateSlot],
  templateUrl: './pager.html',
  styleUrl: './pager.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Pager {
  private readonly locale = injectInputs().activeLocale;
  private readonly list = inject(ListedRows).list;
  protected readonly paging = inject(PagerModel);
  protected readonly messages = injectMessages(pagerMessages);
  protected readonly templates = injectListService(PagerTemplates);

  protected readonly state = computed((): TreeListPagerState => {
    const { page, pageCount, total } = this.list();
    return {
      page,
      pageCount,
      pageSize: this.paging.size(),
      rowCount: total,
      turnTo: (wanted) => this.paging.turnTo(Math.max(0, Math.min(Math.trunc(wanted) || 0, pageCount - 1))),
      setPageSize: (size) => {
        if (Number.isInteger(size) && size > 0) return this.paging.resize(size);
        throw usageError(`A page cannot have "${size}" rows. Use a whole number above zero.`);
      },
    };
  });

  protected readonly sizes = computed(() => {
    const sizes = this.paging.pageSizes();
    return sizes.length ? [...new Set([...sizes, this.paging.size()])].sort((a, b) => a - b) : [];
  });

  protected readonly texts = computed(() => {
    const { start, total, page, pageCount } = this.list();
    const { format } = new Intl.NumberFormat(this.locale());
    const end = Math.min(total, start + this.paging.size());
    return {
      range: this.messages().rowRange(format(Math.min(start + 1, total)), format(end), format(total)),
      page: this.messages().pageOf(format(page + 1), format(pageCount)),
    };
  });

  protected readonly steps = computed(() => {
    const { page, pageCount } = this.list();
    const { firstPage, previousPage, nextPage, lastPage } = this.messages();
    return [
      { label: firstPage, icon: 'M11.5 4l-4 4 4 4M4.5 4v8', page: 0 },
      { label: previousPage, icon: 'M10 4L6 8l4 4', page: Math.max(0, page - 1) },
      { label: nextPage, icon: 'M6 4l4 4-4 4', page: Math.min(pageCount - 1, page + 1) },
      { label: lastPage, icon: 'M4.5 4l4 4-4 4M11.5 4v8', page: pageCount - 1 },
    ].map((step) => ({ ...step, isHere: step.page === page }));
  });

  protected resize(select: HTMLSelectElement): void {
    this.paging.resize(+select.value);
    // An open edit may delay or prevent the change.
    select.value = String(this.paging.size());
  }
}
