import 'changelist/styles.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { components, names, TEXT } from './components';

let root;

function hide() {
  root?.unmount();
  root = undefined;
}

function show(name) {
  hide();
  root = createRoot(document.querySelector('main'));
  flushSync(() => root.render(components[name](TEXT)));
}

Object.assign(window, { promises: { names, show, hide } });
