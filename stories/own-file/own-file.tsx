import { ChangeList, type ChangeListProps } from 'changelist';
import { inferSchema, type Schema } from 'changelist/core';
import { useMemo, useRef, useState } from 'react';
import { Panel } from '../parts/screen';
import './own-file.css';
import { readFile, type OpenFile } from './read-file';
import { SettingsBar, type Settings } from './settings';
import type { Table } from './table';
import { useFileDrop } from './use-file-drop';

type Result = { status: 'read'; table: Table; schema: Schema } | { status: 'failed'; message: string };

/** A note's way out is written for the programmer. Here it is a control on the page. */
const forVisitors = (note: string): string =>
  note.replace(/give inferSchema the file's locale.*$/, 'choose the file’s locale above.');

function open(file: OpenFile, settings: Settings): Result {
  try {
    const { rows, columns, notes } = readFile(file, settings);
    const schema = inferSchema(rows, {
      locale: settings.locale,
      onNote: ({ message }) => notes.push(forVisitors(message)),
    });
    const table = { rows, columns: columns.filter((name) => Object.hasOwn(schema, name)), notes };
    return { status: 'read', table, schema };
  } catch (error) {
    return { status: 'failed', message: (error as Error).message };
  }
}

const count = ({ length }: readonly unknown[], noun: string): string =>
  `${length.toLocaleString('en')} ${noun}${length === 1 ? '' : 's'}`;

interface OwnFileProps {
  /** Shown until the visitor opens a file. */
  sample: OpenFile;
  sampleView?: ChangeListProps<object>['defaultValue'];
}

export function OwnFile({ sample, sampleView }: OwnFileProps) {
  // Each reading gets a fresh list, since a filter may not fit the next one's columns.
  const [{ file, settings, reading }, setOpened] = useState({
    file: sample,
    settings: {} as Settings,
    reading: 0,
  });
  const [refusal, setRefusal] = useState<string>();
  const result = useMemo(() => open(file, settings), [file, settings]);
  const latest = useRef<File>(undefined);

  function show(next: OpenFile, nextSettings: Settings): void {
    setRefusal(undefined);
    setOpened((last) => ({ file: next, settings: nextSettings, reading: last.reading + 1 }));
  }

  async function take([picked, ...more]: File[]): Promise<void> {
    if (!picked) return;
    if (more.length) return setRefusal('Drop one file at a time.');
    latest.current = picked;
    const buffer = await picked.arrayBuffer().catch(() => undefined);
    if (latest.current !== picked) return;
    if (buffer) show({ name: picked.name, bytes: new Uint8Array(buffer) }, {});
    else setRefusal(`${picked.name} cannot be opened. It may be a folder.`);
  }
  const isOver = useFileDrop(take);

  const table = result.status === 'read' ? result.table : undefined;
  const problem = refusal ?? (result.status === 'failed' && result.message);
  return (
    <>
      <div className="file-drop" data-over={isOver ? '' : undefined}>
        <div className="toolbar">
          <label className="button">
            Choose a file
            <input
              type="file"
              accept=".csv,.tsv,.tab,.txt,.json,.jsonl,.ndjson"
              onChange={({ target }) => {
                void take([...target.files!]);
                // So that the same file can be chosen again, once it is mended.
                target.value = '';
              }}
            />
          </label>
          <p className="credit">or drop a CSV, TSV or JSON file here. It never leaves your browser.</p>
        </div>
        <SettingsBar value={settings} onChange={(next) => show(file, next)} />
      </div>
      <p className="file-name" role="status">
        <strong>{file.name}</strong>
        {table &&
          `: ${count(table.rows, 'row')}, ${count(table.columns, 'column')}, ${count(table.notes, 'note')}`}
      </p>
      {problem && (
        <p className="file-problem" role="alert">
          {problem}
        </p>
      )}
      {!!table?.notes.length && (
        <Panel title="Notes">
          <ul className="file-notes" aria-label="Notes">
            {table.notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </Panel>
      )}
      {result.status === 'read' && (
        <ChangeList
          key={reading}
          schema={result.schema}
          source={result.table.rows}
          columns={result.table.columns}
          defaultValue={reading ? undefined : sampleView}
        />
      )}
    </>
  );
}
