import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';
import { ChangeList } from 'changelist';
import { inferSchema } from 'changelist/core';
import 'changelist/styles.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { films, filmSchema } from '../../stories/data/films';

const main = document.querySelector('main');
const { compare } = new Intl.Collator('en');
const schema = { id: { type: 'integer' }, ...filmSchema };
const columns = Object.keys(schema);
const titled = films.filter((film) => film.title);
let rows;

/** Every title differs, and so do most votes. Through JSON, as rows arrive from a server. */
function makeRows(size) {
  const row = (id) => {
    const film = titled[(id * 7919) % titled.length];
    return { ...film, id, title: `${film.title} ${id}`, votes: (id * 104_729) % 999_983 };
  };
  const chunk = (_, i) =>
    JSON.parse(JSON.stringify(Array.from({ length: size / 10 }, (_, j) => row(i + j * 10))));
  return Array.from({ length: 10 }, chunk).flat();
}

function ours(props) {
  const root = createRoot(main);
  return {
    show({ sort, least, search }) {
      const value = { ordering: sort ? [sort] : [], filter: ['gte', 'votes', least], search };
      flushSync(() => root.render(<ChangeList schema={schema} source={rows} value={value} {...props} />));
    },
    firstId: () => main.querySelector('tbody tr > *')?.textContent,
    close: () => root.unmount(),
  };
}

function agGrid() {
  ModuleRegistry.registerModules([AllCommunityModule]);
  main.style.height = '780px';
  const columnDefs = columns.map((field) =>
    schema[field].type === 'text'
      ? { field, comparator: compare }
      : { field, filter: field === 'votes' && 'agNumberColumnFilter', getQuickFilterText: () => '' },
  );
  const filterModel = (filter) => ({ votes: { filterType: 'number', type: 'greaterThanOrEqual', filter } });
  let grid;
  let last;
  return {
    show(state) {
      const { sort, least, search } = state;
      if (!grid) {
        const paging = { pagination: true, paginationPageSize: 25, paginationPageSizeSelector: false };
        const initialState = { filter: { filterModel: filterModel(least) } };
        grid = createGrid(main, {
          ...paging,
          rowData: rows,
          columnDefs,
          cacheQuickFilter: true,
          animateRows: false,
          initialState,
        });
      } else if (sort !== last.sort)
        grid.applyColumnState({ state: [{ colId: sort, sort: 'asc' }], defaultState: { sort: null } });
      else if (least !== last.least) grid.setFilterModel(filterModel(least));
      else grid.setGridOption('quickFilterText', search);
      last = state;
    },
    firstId: () => main.querySelector('[row-index="0"] [col-id="id"]')?.textContent,
    close: () => grid.destroy(),
  };
}

const contenders = {
  ours: () => ours({}),
  'ours, a second after a click in the search box': () => ours({}),
  'ours with five facets and a total': () =>
    ours({
      facets: ['genre', 'certificate', 'director', 'released', 'votes'],
      columns: columns.map((path) => (path === 'gross' ? { path, total: 'sum' } : path)),
    }),
  'AG Grid': agGrid,
};

function rightFirstId({ sort, least, search }) {
  const isBefore = (a, b) => (sort === 'title' ? compare(a.title, b.title) < 0 : sort && a[sort] < b[sort]);
  const holds = (row) =>
    columns.some((name) => schema[name].type === 'text' && row[name]?.toLowerCase().includes(search));
  const matches = rows.filter((row) => row.votes >= least && (!search || holds(row)));
  return String(matches.reduce((first, row) => (isBefore(row, first) ? row : first)).id);
}

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
let list;

window.bench = {
  load: (size) => void (rows = makeRows(size)),
  open: (name) => void (list = contenders[name]()),
  close() {
    list.close();
    list = undefined;
  },
  /** The time until the right first row is painted, and the longest that a timer waits until all has come to rest. */
  async change({ focusFor, ...state }) {
    if (focusFor) {
      main.querySelector('[type="search"]').focus();
      await new Promise((resolve) => setTimeout(resolve, focusFor));
    }
    const wanted = rightFirstId(state);
    if (list.firstId() === wanted) throw new Error('This change would leave the first row as it is.');
    await painted();
    let freeze = 0;
    let tick = performance.now();
    const timer = setInterval(() => {
      freeze = Math.max(freeze, performance.now() - tick);
      tick = performance.now();
    }, 1);
    const start = performance.now();
    list.show(state);
    do {
      await painted();
      if (performance.now() - start > 120_000) throw new Error(`The first row is not ${wanted}.`);
    } while (list.firstId() !== wanted);
    const time = performance.now() - start;
    do await new Promise((resolve) => setTimeout(resolve, 500 + rows.length / 300));
    while (main.querySelector('[aria-busy="true"]'));
    clearInterval(timer);
    return { time, freeze };
  },
  infer() {
    const start = performance.now();
    inferSchema(rows, { onNote() {} });
    return performance.now() - start;
  },
};
