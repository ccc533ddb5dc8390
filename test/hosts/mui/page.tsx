import { createTheme, CssBaseline, ScopedCssBaseline, ThemeProvider } from '@mui/material';
import axe from 'axe-core';
import 'changelist/styles.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { components, rootless, TEXT } from '../../promises/components';

// The same elements every time, so that a change of theme does not render them again.
const everything = Object.entries(components)
  .filter(([name]) => !rootless.includes(name))
  .map(([name, draw]) => <div key={name} style={{ marginBlock: 12 }} children={draw(TEXT)} />);

const root = createRoot(document.querySelector('main'));

function show({ mode, cssVariables = false, enableColorScheme = false, isScoped = false, pageStyle = '' }) {
  document.documentElement.style.cssText = pageStyle;
  flushSync(() =>
    root.render(
      <ThemeProvider theme={createTheme({ cssVariables, palette: { mode } })}>
        {!isScoped && <CssBaseline enableColorScheme={enableColorScheme} />}
        {isScoped ? <ScopedCssBaseline>{everything}</ScopedCssBaseline> : everything}
      </ThemeProvider>,
    ),
  );
}

async function lowContrast() {
  const { violations, passes } = await axe.run('main', { runOnly: ['color-contrast'] });
  if (passes.length === 0) throw new Error('No text was measured.');
  return violations.flatMap(({ nodes }) => nodes.map((node) => `${node.html} ${node.failureSummary}`));
}

/** Whether each panel is light or dark. */
const panels = () => [
  ...new Set(
    [...document.querySelectorAll('[data-cl=explanation], [data-cl=sql-debug-panel], [data-cl-popup]')].map(
      (panel) => (getComputedStyle(panel).backgroundColor.match(/\d+/)[0] < 128 ? 'dark' : 'light'),
    ),
  ),
];

window.host = { show, lowContrast, panels };
