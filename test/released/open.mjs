/** Opens stored things through the public API of one version: a release when recording, and the source when testing. */
export function openWith({ core, react, renderHook }, { schema: plain, rows, now }) {
  const schema = core.withFieldTypes(plain, [core.ip]);
  const options = { schema, allowRegex: true };
  const idsOf = (found) => found.map(({ id }) => id).join(' ');
  const select = (spec) => idsOf(rows.filter(core.compileSpec(spec, { ...options, now: new Date(now) })));
  const listProps = { schema, source: rows, inUrl: true, locale: 'en', pageSizes: [2, 5, 25] };

  return {
    schema,
    listProps,
    text(text) {
      const spec = core.parseQuery(text, options);
      return { spec, ids: select(spec) };
    },
    spec: (spec) => ({ parsed: core.parseSpec(JSON.stringify(spec), options), ids: select(spec) }),
    url(url, props) {
      const { result, unmount } = renderHook(() => react.useChangeList({ ...listProps, ...props, url }));
      const { state, page, problem } = result.current;
      unmount();
      return { state, ids: page && idsOf(page.rows), count: page?.count, refused: problem?.param };
    },
  };
}
