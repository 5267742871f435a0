import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TreeListModule } from 'ngx-treelist';

interface Meter {
  id: number;
  parentId: number | null;
  name: string;
}

const METERS_PER_SITE = 50;

@Component({
  selector: 'app-wide',
  imports: [TreeListModule],
  templateUrl: './wide.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Wide {
  readonly meters = Array.from({ length: 10_000 }, (_, id): Meter => {
    const [site, meter] = [Math.floor(id / METERS_PER_SITE), id % METERS_PER_SITE];
    return meter
      ? { id, parentId: id - meter, name: `Meter ${site + 1}.${meter}` }
      : { id, parentId: null, name: `Site ${site + 1}` };
  });

  /** Made-up readings, computed as they are drawn. With the name, they make 500 columns. */
  readonly days = Array.from({ length: 499 }, (_, at) => ({
    title: `Day ${at + 1}`,
    reading: ({ id, parentId }: Meter): number | null =>
      parentId === null ? null : Math.round(Math.abs(Math.sin(id * 499 + at * at)) * 9000),
  }));
}
