import type { TreeListMessages } from 'ngx-treelist';
import {
  TREE_LIST_AR,
  TREE_LIST_DE,
  TREE_LIST_ES,
  TREE_LIST_FR,
  TREE_LIST_IT,
  TREE_LIST_JA,
  TREE_LIST_KO,
  TREE_LIST_NL,
  TREE_LIST_PL,
  TREE_LIST_PT,
  TREE_LIST_TR,
  TREE_LIST_ZH,
} from 'ngx-treelist/languages';

export interface Language {
  readonly locale: string;
  readonly name: string;
  readonly messages: Partial<TreeListMessages>;
}

export const LANGUAGES: readonly Language[] = [
  { locale: 'en', name: 'English', messages: {} },
  { locale: 'de', name: 'Deutsch', messages: TREE_LIST_DE },
  { locale: 'es', name: 'Español', messages: TREE_LIST_ES },
  { locale: 'fr', name: 'Français', messages: TREE_LIST_FR },
  { locale: 'it', name: 'Italiano', messages: TREE_LIST_IT },
  { locale: 'nl', name: 'Nederlands', messages: TREE_LIST_NL },
  { locale: 'pl', name: 'Polski', messages: TREE_LIST_PL },
  { locale: 'pt-BR', name: 'Português', messages: TREE_LIST_PT },
  { locale: 'tr', name: 'Türkçe', messages: TREE_LIST_TR },
  { locale: 'ar', name: 'العربية', messages: TREE_LIST_AR },
  { locale: 'ja', name: '日本語', messages: TREE_LIST_JA },
  { locale: 'ko', name: '한국어', messages: TREE_LIST_KO },
  { locale: 'zh', name: '简体中文', messages: TREE_LIST_ZH },
];
