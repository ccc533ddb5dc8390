import * as cl from 'changelist';
import { defineRoutes, ip, packed, secureRoutes, withFieldTypes } from 'changelist/core';
import { useState } from 'react';
import { resourceOf } from './resource';

// The data is Greek, so that any English on the page is the library's own.
const schemaOf = (text) => ({
  n: { type: 'integer', label: 'Αριθμός' },
  t: { type: 'text', label: text },
  d: { type: 'date', label: 'Ημέρα', nullable: true },
  b: { type: 'boolean', label: 'Έγχρωμη' },
});
const rowsOf = (text) =>
  [text, 'Ζορμπάς', 'Στέλλα'].map((t, i) => ({ id: i, n: i, position: i, t, d: '2020-01-02', b: i > 0 }));
const specOf = (text) => ['and', ['icontains', 't', text], ['or', ['gt', 'n', 1], ['exact', 'b', true]]];
const filter = (text) => ({ schema: schemaOf(text), defaultValue: specOf(text) });
const queriesOf = (text) => [1, 2, 2].map((n) => ({ sql: `SELECT '${text}', ${n}`, time: '0.002' }));
const titles = ({ items }) => <p>{items.map((row) => row.t).join(', ')}</p>;
const outline = (text) => ({ items: rowsOf(text), sectionizers: ['t'], collapsible: true, numbered: true });
const levelsOf = (text) => [
  { key: 't', label: text },
  { key: 'n', label: 'Αριθμός' },
];
const served = (text) => ({
  schema: schemaOf(text),
  source: resourceOf(text, rowsOf(text).slice(0, 1), { schema: schemaOf(text) }),
});
// The app's own table, whose look is not the library's to guard from a host's reset.
const unreset = { all: 'revert' };
const secure = secureRoutes(defineRoutes({ pay: '/pay/' }), { pay: 'https' });

function Insights({ text, root }) {
  const builder = cl.useFilterBuilder(filter(text));
  return (
    <cl.FilterInsights builder={builder} rows={rowsOf(text)} {...root}>
      <cl.FilterBuilder builder={builder} />
    </cl.FilterInsights>
  );
}

function Saved({ text, root }) {
  const builder = cl.useFilterBuilder(filter(text));
  return <cl.SavedFilters storageKey="promises" builder={builder} {...root} />;
}

function Views({ text, root }) {
  const [source] = useState(() => rowsOf(text));
  const list = cl.useChangeList({ schema: schemaOf(text), source });
  return <cl.SavedViews storageKey="promises" list={list} {...root} />;
}

function Selecting({ text, children }) {
  const list = cl.useChangeList({ source: useState(() => rowsOf(text))[0], schema: schemaOf(text) });
  return children(cl.useSelection(list, { defaultValue: { keys: [1] } }));
}

const editing = (field, value, widgets) => (
  <cl.ChangelistProvider widgets={{ byType: widgets }}>
    <cl.FilterBuilder
      schema={withFieldTypes({ f: field }, [ip, packed])}
      defaultValue={['exact', 'f', value]}
    />
  </cl.ChangelistProvider>
);

/** A typical use of each exported component. `text` is something a user wrote, and `root` holds props for the root. */
export const components = {
  ActionBar: (text, root) => (
    <Selecting text={text}>
      {(selection) => (
        <cl.ActionBar selection={selection} actions={[{ name: 'a', label: text, run() {} }]} {...root} />
      )}
    </Selecting>
  ),
  ActiveNavLink: (text, root) => <cl.ActiveNavLink href="/" children={text} {...root} />,
  AutoComplete: (text, root) => (
    <cl.AutoComplete label="Ταινία" source={[{ id: 1, label: text }]} multiple defaultValue={[1]} {...root} />
  ),
  AutoForm: (text, root) => (
    <cl.AutoForm schema={schemaOf(text)} record={rowsOf(text)[0]} onSubmit={() => {}} {...root} />
  ),
  BreakdownPicker(text, root) {
    const options = levelsOf(text);
    return <cl.BreakdownPicker options={options} defaultValue={[options[0]]} {...root} />;
  },
  ChangeList: (text, root) => <cl.ChangeList schema={schemaOf(text)} source={rowsOf(text)} {...root} />,
  ChangeListProvider: (text) => (
    <cl.ChangeListProvider timeZone="Europe/Athens">
      <p>{text}</p>
    </cl.ChangeListProvider>
  ),
  ChangelistProvider: (text) => (
    <cl.ChangelistProvider timeZone="Europe/Athens">
      <p>{text}</p>
    </cl.ChangelistProvider>
  ),
  ColumnPicker: (text, root) => <cl.ColumnPicker columns={[{ id: 't', label: text }]} {...root} />,
  DiggPaginator: (_, root) => (
    <cl.DiggPaginator count={950} perPage={10} param="page" showJump perPageOptions={[10]} {...root} />
  ),
  ErrorBoundary: (text) => (
    <cl.ErrorBoundary>
      <p>{text}</p>
    </cl.ErrorBoundary>
  ),
  Explanation: (text, root) => (
    <cl.Explanation schema={schemaOf(text)} spec={specOf(text)} row={rowsOf(text)[0]} {...root} />
  ),
  ExportButton: (text, root) => (
    <Selecting text={text}>{({ list }) => <cl.ExportButton list={list} {...root} />}</Selecting>
  ),
  Facets: (text, root) => (
    <cl.Facets
      source={rowsOf(text)}
      schema={schemaOf(text)}
      fields={['t', 'n', 'd', 'b']}
      defaultValue={['in', 't', [text]]}
      {...root}
    />
  ),
  FancyIf: (text) => (
    <cl.FancyIf test="post.open" context={{ post: { open: true } }}>
      <p>{text}</p>
    </cl.FancyIf>
  ),
  FilterBuilder: (text, root) => <cl.FilterBuilder name="filter" {...filter(text)} {...root} />,
  FilterChips: (text, root) => <cl.FilterChips {...filter(text)} {...root} />,
  FilterEditor: (text, root) => <cl.FilterEditor {...filter(text)} {...root} />,
  FilterInsights: (text, root) => <Insights text={text} root={root} />,
  FilterText: (text, root) => <cl.FilterText {...filter(text)} {...root} />,
  Highlight: (text, root) => <cl.Highlight terms="ταξίδι" children={`${text} ταξίδι`} {...root} />,
  HitCount: (text, root) => <cl.HitCount terms="ταξίδι" children={text} {...root} />,
  IfActive: (text) => (
    <cl.IfActive href="/a" url="/a/b">
      <p>{text}</p>
    </cl.IfActive>
  ),
  IpEditor: (text) => editing({ type: 'ip', label: text }, '192.0.2.1', { ip: cl.IpEditor }),
  NamePaginator: (text, root) => (
    <cl.NamePaginator items={rowsOf(text).slice(0, 1)} on="t" perPage={2} children={titles} {...root} />
  ),
  OutlineContents: (text, root) => (
    <cl.Outliner {...outline(text)} contents={<cl.OutlineContents {...root} />} children={titles} />
  ),
  Outliner: (text, root) => <cl.Outliner {...outline(text)} children={titles} {...root} />,
  PackedEditor: (text) =>
    editing({ type: 'packed', label: 'Μέγεθος', subfields: [{ name: 'w', label: text, bits: 8 }] }, 3, {
      packed: cl.PackedEditor,
    }),
  ResourceNamePaginator: (text, root) => (
    <cl.ResourceNamePaginator
      {...served(text)}
      on="t"
      perPage={1}
      children={({ items }) => items[0].t}
      {...root}
    />
  ),
  ResourceOutliner: (text, root) => (
    <cl.ResourceOutliner {...served(text)} sectionizers={['t']} children={titles} {...root} />
  ),
  RowLink: (text, root) => <cl.RowLink href="/films/1/" children={text} {...root} />,
  SavedFilters: (text, root) => <Saved text={text} root={root} />,
  SavedViews: (text, root) => <Views text={text} root={root} />,
  SchemeGuard: (text) => (
    <cl.SchemeGuard routes={secure} serverUrl="http://localhost/">
      <p>{text}</p>
    </cl.SchemeGuard>
  ),
  SearchExcerpt: (text, root) => <cl.SearchExcerpt terms="ταξίδι" children={`${text} ταξίδι`} {...root} />,
  SelectionCheckbox: (text, root) => (
    <Selecting text={text}>
      {(selection) => (
        <>
          <cl.SelectionCheckbox selection={selection} row={rowsOf(text)[0]} name={text} {...root} /> {text}
        </>
      )}
    </Selecting>
  ),
  SortableList: (text, root) => (
    <cl.SortableList
      aria-label="Ταινίες"
      defaultValue={rowsOf(text).map((row) => ({ ...row, label: row.t }))}
      children={(row) => row.t}
      {...root}
    />
  ),
  SqlDebugPanel: (text, root) => <cl.SqlDebugPanel queries={queriesOf(text)} enabled defaultOpen {...root} />,
  SqlSummary: (text, root) => <cl.SqlSummary queries={queriesOf(text)} enabled {...root} />,
  StickyHeader: (text, root) => (
    <cl.StickyHeader offset={48} {...root}>
      <table style={unreset}>
        <thead style={unreset}>
          <tr style={unreset}>
            <th style={unreset}>Τίτλος</th>
          </tr>
        </thead>
        <tbody style={unreset}>
          <tr style={unreset}>
            <td style={unreset}>{text}</td>
          </tr>
        </tbody>
      </table>
    </cl.StickyHeader>
  ),
  VirtualOutliner: (text, root) => (
    <cl.VirtualOutliner {...outline(text)} children={(row) => row.t} {...root} />
  ),
};

export const names = Object.keys(components);
export const TEXT = 'Το ταξίδι';

/** These add no element of their own, or are widgets, which take `inputProps`. */
export const rootless = [
  'ChangeListProvider',
  'ChangelistProvider',
  'ErrorBoundary',
  'FancyIf',
  'IfActive',
  'IpEditor',
  'PackedEditor',
  'SchemeGuard',
];

/** These show no text of a user's until they are opened, or at all. */
export const textless = [
  'ColumnPicker',
  'DiggPaginator',
  'ExportButton',
  'HitCount',
  'SavedFilters',
  'SavedViews',
  'SqlSummary',
];
