import { ChangeDetectionStrategy, Component, inject, resource } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Content } from '../content/content';
import { CopyButton } from '../content/copy-button';
import { SourceView } from '../demos/source-view';
import { FEATURES } from './features';
import { HOME_PAGE } from './home-page';
import { LaunchPlan } from './launch-plan';

@Component({
  selector: 'app-home',
  imports: [CopyButton, LaunchPlan, RouterLink, SourceView],
  templateUrl: './home.html',
  styleUrl: './home.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Home {
  private readonly content = inject(Content);
  protected readonly source = resource({ loader: () => this.content.home() });
  protected readonly manual = HOME_PAGE.manual;
  protected readonly features = FEATURES;
  protected readonly installCommands = [
    'npm install ../ngx-treelist/ngx-treelist-0.1.0.tgz',
    'ng add ngx-treelist',
    'ng generate ngx-treelist:tree-list parts \\',
    '  --fields name:text:required,added:date --edit-mode popup',
  ].join('\n');
}
