import { EditorContent, useEditor, useEditorState } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';
import type { WidgetProps } from 'changelist';
import { useEffect } from 'react';

/** Tiptap as a widget. Its value is HTML, which the server must clean before it shows it. */
export function RichText({ value, onChange, inputProps: { disabled, ...inputProps } }: WidgetProps) {
  const html = String(value ?? '');
  const attributes = Object.entries(inputProps).flatMap(([name, held]) =>
    held ? [[name, String(held)]] : [],
  );
  const editor = useEditor({
    extensions: [StarterKit],
    content: html,
    editorProps: {
      attributes: {
        ...Object.fromEntries(attributes),
        role: 'textbox',
        'aria-multiline': 'true',
        class: 'field',
        style: 'min-height: 7rem',
      },
    },
    onUpdate: ({ editor }) => onChange(editor.isEmpty ? undefined : editor.getHTML()),
  });
  const active = useEditorState({
    editor,
    selector: ({ editor }) => ({ Bold: editor.isActive('bold'), Italic: editor.isActive('italic') }),
  });

  useEffect(() => {
    editor.setEditable(!disabled, false);
    if (html !== (editor.isEmpty ? '' : editor.getHTML()))
      editor.commands.setContent(html, { emitUpdate: false });
  }, [editor, html, disabled]);

  return (
    <div style={{ display: 'grid', flex: 1, gap: '0.375rem' }}>
      <div className="toolbar">
        {(['Bold', 'Italic'] as const).map((mark) => (
          <button
            key={mark}
            type="button"
            className="button"
            style={active[mark] ? { background: 'var(--cl-hover)' } : undefined}
            aria-pressed={active[mark]}
            disabled={disabled}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => editor.chain().focus().toggleMark(mark.toLowerCase()).run()}
          >
            {mark}
          </button>
        ))}
      </div>
      <EditorContent editor={editor} />
    </div>
  );
}
