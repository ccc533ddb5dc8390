import type { FileSettings } from './read-file';

export interface Settings extends FileSettings {
  locale?: string;
}

type Options = readonly (readonly [value: string, label: string])[];

const languages = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

const LOCALES: Options =
  'ar cs da de de-CH el en-GB en-IN es es-MX fi fr he hi hu id it ja ko nb nl pl pt-BR pt-PT ro ru sv th tr uk vi zh'
    .split(' ')
    .map((tag) => [tag, languages.of(tag)!] as const)
    .sort(([, a], [, b]) => a.localeCompare(b, 'en'));

const ENCODINGS: Options = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16'],
  ['windows-1252', 'Western (Windows-1252)'],
  ['macintosh', 'Western (Mac)'],
  ['windows-1256', 'Arabic (Windows-1256)'],
  ['windows-1257', 'Baltic (Windows-1257)'],
  ['windows-1250', 'Central European (Windows-1250)'],
  ['gb18030', 'Chinese, simplified (GBK)'],
  ['big5', 'Chinese, traditional (Big5)'],
  ['windows-1251', 'Cyrillic (Windows-1251)'],
  ['windows-1253', 'Greek (Windows-1253)'],
  ['windows-1255', 'Hebrew (Windows-1255)'],
  ['shift_jis', 'Japanese (Shift JIS)'],
  ['euc-kr', 'Korean (EUC-KR)'],
  ['windows-874', 'Thai (Windows-874)'],
  ['windows-1254', 'Turkish (Windows-1254)'],
];

const SEPARATORS: Options = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar'],
];

/** The ways to act on a note. */
export function SettingsBar({ value, onChange }: { value: Settings; onChange(value: Settings): void }) {
  const select = (
    name: 'locale' | 'encoding' | 'separator',
    label: string,
    unset: string,
    options: Options,
  ) => (
    <label>
      <span>{label}</span>
      <select
        className="field"
        value={value[name] ?? ''}
        onChange={(event) => onChange({ ...value, [name]: event.target.value || undefined })}
      >
        <option value="">{unset}</option>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <div className="file-settings">
      {select('locale', 'File’s locale', languages.of('en-US')!, LOCALES)}
      {select('encoding', 'Encoding', 'Detect', ENCODINGS)}
      {select('separator', 'Separator', 'Detect', SEPARATORS)}
      <label className="toolbar">
        <input
          type="checkbox"
          checked={value.hasHeader ?? true}
          onChange={(event) => onChange({ ...value, hasHeader: event.target.checked })}
        />
        First row names the columns
      </label>
    </div>
  );
}
