import { ClientSideRowModelModule, createGrid, ModuleRegistry } from 'ag-grid-community';
import { COLUMNS, Row, ROW_HEIGHT, textOf, widthOf } from '../data';
import { expose } from '../harness';
import { isPlain } from '../scenario';
import { host } from '../screen';
import { viewing } from '../viewing';

ModuleRegistry.registerModules([ClientSideRowModelModule]);

// Its free edition has no trees, so it is given the open tree as flat rows, and only scrolls.
expose(
  {
    rowSelector: '.ag-row',
    scrollerSelector: '.ag-body-viewport, .ag-grid-viewport',
    async prepare(_, reference) {
      const rowData = reference.rowsOf();
      const columnDefs = COLUMNS.map(({ field, type }) => ({
        field,
        width: widthOf(field),
        cellDataType: false,
        valueFormatter: type === 'text' || isPlain ? undefined : ({ value }: any) => textOf(value, type),
      }));
      return () => createGrid<Row>(host, { rowData, columnDefs, rowHeight: ROW_HEIGHT, animateRows: false });
    },
  },
  viewing,
);
