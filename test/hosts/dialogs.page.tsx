import { AutoComplete, FilterBuilder, FilterText, SavedFilters } from 'changelist';
import 'changelist/styles.css';
import { Dialog, Popover } from 'radix-ui';
import { createRoot } from 'react-dom/client';

const schema = { title: { type: 'text' }, year: { type: 'integer' } } as const;
const rules = ['and', ['contains', 'title', 'a'], ['gt', 'year', 1990]] as const;

const content = (
  <>
    <AutoComplete label="Director" source={['Agnes Varda', 'David Lynch']} defaultValue="Agnes Varda" />
    <SavedFilters storageKey="films" schema={schema} />
    <FilterBuilder schema={schema} defaultValue={rules} />
    <FilterText schema={schema} />
  </>
);

// Radix centres a dialog with a transform, and shadcn/ui clips it.
const style = {
  position: 'fixed',
  top: '50%',
  left: '50%',
  translate: '-50% -50%',
  overflow: 'hidden',
} as const;

const hosts = {
  dialog: (
    <Dialog.Root defaultOpen>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0 }} />
        <Dialog.Content id="host" aria-describedby={undefined} style={{ ...style, width: 720 }}>
          <Dialog.Title>Filter</Dialog.Title>
          <Dialog.Close>Close</Dialog.Close>
          {content}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  popover: (
    <Popover.Root defaultOpen>
      <Popover.Trigger>Filter</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content id="host" style={{ width: 720 }}>
          <Popover.Close>Close</Popover.Close>
          {content}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  ),
};

createRoot(document.querySelector('main')!).render(hosts[location.search.slice(1)]);
