import { Column, Formatters } from '@slickgrid-universal/common';
import { SlickVanillaGridBundle } from '@slickgrid-universal/vanilla-bundle';
import '../../node_modules/@slickgrid-universal/common/dist/styles/css/slickgrid-theme-default.css';
import { COLUMNS, nest, Row, ROW_HEIGHT, textOf, widthOf } from '../data';
import { expose } from '../harness';
import { isPlain } from '../scenario';
import { clickHeader, host } from '../screen';
import { viewing } from '../viewing';

const columns: Column[] = [
  ...COLUMNS.map(({ field, type }): Column => ({
    id: field,
    field,
    name: field,
    type: type === 'number' ? type : 'string',
    width: widthOf(field),
    sortable: true,
    filterable: field === 'name',
    formatter:
      field === 'name'
        ? Formatters.tree
        : type === 'text' || isPlain
          ? undefined
          : (_row, _cell, value) => textOf(value, type),
  })),
  // Its trees are always sorted, and this column keeps them in the order of the data.
  { id: 'at', field: 'at', type: 'number', hidden: true, sortable: true },
];

let grid: SlickVanillaGridBundle;

expose(
  {
    rowSelector: '.slick-row',
    scrollerSelector: '.slick-viewport-top.slick-viewport-left',
    async prepare(rows) {
      const roots = nest<Row>(rows, (row, at) => ({ ...row, at }));
      const options = {
        gridWidth: 1200,
        gridHeight: 800,
        rowHeight: ROW_HEIGHT,
        enableAutoResize: false,
        enableAutoSizeColumns: false,
        autoFitColumnsOnFirstLoad: false,
        enableFiltering: true,
        showHeaderRow: false,
        enableTreeData: true,
        multiColumnSort: false,
        treeDataOptions: {
          columnId: 'name',
          childrenPropName: 'children',
          excludeChildrenWhenFilteringTree: true,
          initialSort: { columnId: 'at', direction: 'ASC' as const },
        },
      };
      const element = host.appendChild(document.createElement('div'));
      return () => void (grid = new SlickVanillaGridBundle(element, columns, options, undefined, roots));
    },
    sort: (field) => clickHeader('.slick-header-column', field),
    search: (text) =>
      text
        ? grid.filterService.updateFilters(
            [{ columnId: 'name', operator: 'Contains', searchTerms: [text] }],
            false,
          )
        : grid.filterService.clearFilters(),
    setAllOpen: (open) => grid.treeDataService.toggleTreeDataCollapse(!open, false),
  },
  viewing,
);
